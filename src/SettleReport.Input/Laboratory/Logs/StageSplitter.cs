using SettleReport.Input.Tables;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>Finds the rows at which a log with times passes from one load to the next.</summary>
internal static class StageSplitter
{
    public const int MostIncrements = 200;

    /// <summary>A load cell wavers by less than this share, and a new load differs by more.</summary>
    private const double Wavering = 0.04;

    /// <summary>
    /// The index of each stage's first row. <paramref name="loads"/> has no gaps. <paramref name="isMarked"/> tells whether the file
    /// itself marks a row as a first one, by a new increment number or by time that starts again.
    /// </summary>
    public static List<int> Starts(double[] loads, Func<int, bool> isMarked)
    {
        var rows = Enumerable.Range(1, loads.Length - 1);
        int changes = rows.Count(row => loads[row] != loads[row - 1]);
        int wavers = rows.Count(row => loads[row] != loads[row - 1] && !Differ(loads[row], loads[row - 1], 0));
        if (2 * wavers <= changes && changes <= MostIncrements)
        {
            return [0, .. rows.Where(row => loads[row] != loads[row - 1] || isMarked(row))];
        }

        var marked = rows.Where(isMarked).ToList();
        return marked.Count > 0 ? [0, .. marked] : Steps(loads);
    }

    public static InputException TooMany(SourceLocation location) => new(
        location,
        $"this log has more than {MostIncrements} changes of load; only tests loaded in steps are read, so give the nominal load of each step, or number the steps in a column 'increment'");

    /// <summary>The row whose load stands for the stage: the first, or where the load was measured the median.</summary>
    public static int Typical(NumberColumn typed, int from, int to)
    {
        var filled = Enumerable.Range(from, to - from).Where(row => !double.IsNaN(typed.Si[row]));
        int first = filled.FirstOrDefault(-1);
        return filled.All(row => typed.Si[row] == typed.Si[first]) ? first : filled.OrderBy(row => typed.Si[row]).ElementAt(filled.Count() / 2);
    }

    private static bool Differ(double a, double b, double noise) => Math.Abs(a - b) > Math.Max(noise, Wavering * Math.Max(a, b));

    /// <summary>The steps of a measured load. Rows caught while the load was going on belong to the step that follows.</summary>
    private static List<int> Steps(double[] loads)
    {
        double noise = 8 * Enumerable.Range(1, Math.Min(loads.Length - 1, 1000)).Select(row => Math.Abs(loads[row] - loads[row - 1])).Order().ElementAt(Math.Min(loads.Length - 1, 1000) / 2);
        var starts = new List<int> { 0 };
        for (int row = 1, level = 0; row < loads.Length; row++)
        {
            if (Differ(loads[row], loads[level], noise))
            {
                if (row - level >= 4)
                {
                    starts.Add(row);
                }

                level = row;
            }
        }

        return starts;
    }
}
