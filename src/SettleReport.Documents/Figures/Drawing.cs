using OxyPlot;

namespace SettleReport.Documents.Figures;

/// <summary>A figure laid out in points, with y downwards. Every format draws these same shapes, in order, and none needs to clip.</summary>
internal sealed record Drawing(string Title, double Width, double Height, IReadOnlyList<Shape> Shapes);

internal abstract record Shape;

/// <summary>The colour is 0xRRGGBB. Dashes and gaps are in points.</summary>
internal sealed record Pen(int Colour, double Width, double[]? Dashes = null);

internal sealed record Strokes(IReadOnlyList<ScreenPoint[]> Lines, Pen Pen) : Shape;

internal sealed record Polygons(IReadOnlyList<ScreenPoint[]> Outlines, int? Fill, Pen? Pen) : Shape;

internal sealed record Circles(IReadOnlyList<ScreenPoint> Centres, double Radius, int? Fill, Pen? Pen) : Shape;

/// <summary>One line of text. <paramref name="At"/> is on its baseline; upright words read from the bottom up.</summary>
internal sealed record Words(Lettering Text, ScreenPoint At, HorizontalAlignment Alignment, int Colour = Palette.Ink, bool IsUpright = false) : Shape;
