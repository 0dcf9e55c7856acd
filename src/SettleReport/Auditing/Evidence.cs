using SettleReport.Documents;
using SettleReport.Documents.Markup;

namespace SettleReport.Auditing;

/// <summary>What goes with a sheet so that it can be checked: its trail, inputs and templates.</summary>
internal static class Evidence
{
    public static byte[] Trail(Outcome outcome, IReadOnlyList<InputFile> templates) => TrailWriter.Write(outcome.Sheet, outcome.Recipe, outcome.Inputs, templates);

    public static IReadOnlyList<Attachment> Attachments(Outcome outcome, IReadOnlyList<InputFile> templates, byte[] trail) => [];
}
