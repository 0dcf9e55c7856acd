namespace SettleReport.Documents.Figures;

/// <summary>A coarse map of what has been drawn in a box, for finding room for words.</summary>
internal sealed class Occupancy(Rect box)
{
    /// <summary>The cost of one cell of other words: more than any amount of line.</summary>
    public const int Taken = 100_000;

    private const double Cell = 2;

    private readonly int[,] costs = new int[(int)(box.Width / Cell) + 1, (int)(box.Height / Cell) + 1];

    public void Add(Point[] line, int cost)
    {
        for (int index = 1; index < line.Length; index++)
        {
            var along = line[index] - line[index - 1];
            int steps = (int)(along.Length / Cell) + 1;
            for (int step = 0; step <= steps; step++)
            {
                var point = line[index - 1] + (along * ((double)step / steps));
                Raise(Column(point.X), Row(point.Y), cost);
            }
        }
    }

    public void Add(Rect area, int cost)
    {
        for (int column = Column(area.Left); column <= Column(area.Right); column++)
        {
            for (int row = Row(area.Top); row <= Row(area.Bottom); row++)
            {
                Raise(column, row, cost);
            }
        }
    }

    public double Cost(Rect area)
    {
        double sum = 0;
        for (int column = Column(area.Left), right = Column(area.Right); column <= right; column++)
        {
            for (int row = Row(area.Top), bottom = Row(area.Bottom); row <= bottom; row++)
            {
                sum += costs[column, row];
            }
        }

        return sum;
    }

    private void Raise(int column, int row, int cost) => costs[column, row] = Math.Max(costs[column, row], cost);

    private int Column(double x) => Math.Clamp((int)((x - box.Left) / Cell), 0, costs.GetLength(0) - 1);

    private int Row(double y) => Math.Clamp((int)((y - box.Top) / Cell), 0, costs.GetLength(1) - 1);
}
