namespace SettleReport;

/// <summary>An input or a template is wrong, or an output cannot be written.</summary>
public sealed class SettleReportException : Exception
{
    private SettleReportException(IReadOnlyList<SheetMessage> errors)
        : base(string.Join("\n", errors)) => Errors = errors;

    /// <summary>Every error that was found.</summary>
    public IReadOnlyList<SheetMessage> Errors { get; }

    internal static T From<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException wrong)
        {
            throw new SettleReportException([.. wrong.Errors.Select(error => new SheetMessage(error, Display.Metric))]);
        }
    }
}
