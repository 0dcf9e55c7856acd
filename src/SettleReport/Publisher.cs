using System.Text;
using SettleReport.Auditing;
using SettleReport.Documents;
using SettleReport.Documents.Templates;

namespace SettleReport;

/// <summary>A file to write, by its path from the output folder, with forward slashes.</summary>
internal sealed record OutputFile(string Path, byte[] Content);

internal sealed record PublishOptions
{
    public bool Pdf { get; init; } = true;

    public bool Markdown { get; init; } = true;

    public bool Html { get; init; }

    public bool Csv { get; init; }

    public bool Trail { get; init; } = true;

    public bool Attach { get; init; } = true;

    public MathStyle Math { get; init; }
}

/// <summary>Makes the files of one sheet, in memory.</summary>
internal static class Publisher
{
    /// <summary><paramref name="warn"/> hears of what could not be drawn as it was written.</summary>
    public static IReadOnlyList<OutputFile> Publish(Outcome outcome, TemplateSource template, string name, PublishOptions options, Action<string> warn)
    {
        outcome = outcome with { Recipe = outcome.Recipe with { Template = template.Name } };
        var document = Document.Compose(outcome, template, name, options.Math);
        bool attaches = options.Attach && (options.Pdf || options.Html);
        byte[]? trail = !document.WithholdsEvidence && (options.Trail || attaches) ? Evidence.Trail(outcome, document.TemplateFiles) : null;
        var attachments = attaches && trail is not null ? Evidence.Attachments(outcome, document.TemplateFiles, trail) : [];

        var files = new List<OutputFile>();
        if (options.Pdf)
        {
            files.Add(new($"{name}.pdf", document.ToPdf(attachments, warn)));
        }

        if (options.Html)
        {
            files.Add(new($"{name}.html", Encoding.UTF8.GetBytes(document.ToHtml(Evidence.AsCited(attachments, outcome), warn))));
        }

        if (options.Markdown)
        {
            files.Add(new($"{name}.md", Encoding.UTF8.GetBytes(document.Markup.Markdown)));
            files.AddRange(document.Figures().Select(figure => new OutputFile(figure.Path, figure.Content)));
        }

        if (options.Csv && !document.WithholdsEvidence)
        {
            files.AddRange(ResultsCsv.Files(outcome, name));
        }

        if (options.Trail && trail is not null)
        {
            files.Add(new($"{name}.trail.json", trail));
        }

        return files;
    }
}
