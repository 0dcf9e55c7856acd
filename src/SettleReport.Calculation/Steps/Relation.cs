namespace SettleReport.Calculation;

/// <summary>A comparison. Numbers that differ only by binary noise count as equal.</summary>
internal sealed record Relation(string Text, string Tex)
{
    public static Relation Less { get; } = new("<", "<");
    public static Relation AtMost { get; } = new("<=", @"\le");
    public static Relation Greater { get; } = new(">", ">");
    public static Relation AtLeast { get; } = new(">=", @"\ge");

    public static IReadOnlyList<Relation> All { get; } = [Less, AtMost, Greater, AtLeast];

    public Relation Opposite =>
        Text switch
        {
            "<" => AtLeast,
            "<=" => Greater,
            ">" => AtMost,
            _ => Less,
        };

    public bool Holds(double left, double right) =>
        Math.Abs(left - right) <= 1e-12 * Math.Max(Math.Abs(left), Math.Abs(right)) ? Text.Length == 2
        : Text[0] == '<' ? left < right
        : left > right;
}
