using OxyPlot;
using SettleReport.Documents.Figures;

namespace SettleReport.Documents.Markup;

/// <summary>What a Markdown image shows.</summary>
internal abstract record Picture;

/// <summary>A vector figure, sized in points. Rendering changes a plot model, so each renderer creates its own.</summary>
internal sealed record PlotPicture(Func<PlotModel> Create, double Width, double Height) : Picture
{
    public Drawing Drawing => ((DrawingModel)Create()).Drawing;
}

/// <summary>A PNG or JPEG file.</summary>
internal sealed record BitmapPicture(byte[] Content) : Picture;
