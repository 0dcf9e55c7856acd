namespace SettleReport;

/// <summary>The files of a sheet.</summary>
public sealed class RenderedSheet
{
    private readonly IReadOnlyList<OutputFile> files;
    private readonly IReadOnlyList<string> inputs;

    internal RenderedSheet(IReadOnlyList<OutputFile> files, IReadOnlyList<SheetMessage> warnings, IReadOnlyList<string> inputs)
    {
        (this.files, this.inputs, Warnings) = (files, inputs, warnings);
        Files = files.ToDictionary(file => file.Path, file => file.Content);
    }

    /// <summary>Each file by its path from the output folder, such as <c>tank.pdf</c> or <c>tank.figures/profile.svg</c>.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; }

    /// <summary>What could not be drawn as it was written, such as text for which there is no font.</summary>
    public IReadOnlyList<SheetMessage> Warnings { get; }

    /// <summary>Writes all the files, or none. It never overwrites an input.</summary>
    /// <exception cref="SettleReportException">A file cannot be written; the folder is then as it was.</exception>
    public void Save(string folder) =>
        SettleReportException.From(() =>
        {
            using var transaction = new OutputTransaction(folder, inputs);
            files.ToList().ForEach(transaction.Add);
            transaction.Commit();
            return files;
        });
}
