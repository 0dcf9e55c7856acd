namespace SettleReport.Documents.Figures;

/// <summary>An upright rectangle on a figure, in points.</summary>
internal readonly record struct Rect(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Point Centre => new(Left + (Width / 2), Top + (Height / 2));

    public Point[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static Rect Between(double left, double top, double right, double bottom) => new(left, top, right - left, bottom - top);

    public bool Contains(Point point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

    public bool Contains(Rect other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    /// <summary>Moves each side outward.</summary>
    public Rect Inflate(double x, double y) => new(Left - x, Top - y, Width + (2 * x), Height + (2 * y));
}
