namespace SettleReport.Calculation;

/// <summary>A step as the trail holds it. <paramref name="Section"/> is the titles of the sections around it, outermost first.</summary>
internal sealed record TrailStep(string Number, string Section, string Title, string Source, TrailWork Work)
{
    public IReadOnlyList<TrailValue> Operands { get; init; } = [];

    public IReadOnlyList<TrailValue> Outputs { get; init; } = [];

    /// <summary>The numbers of the branches that chose this step.</summary>
    public IReadOnlyList<string> Conditions { get; init; } = [];

    /// <summary>The numbers of the steps that this one rests on directly.</summary>
    public IEnumerable<string> Cited =>
        Operands.Select(operand => operand.Origin).OfType<TrailOrigin.Step>().Select(from => from.Number).Concat(Conditions);

    /// <summary>For messages: "step 12 (Primary settlement)".</summary>
    public override string ToString() => $"step {Number} ({Title})";
}

/// <summary>What a step does. Expressions are in the plain form that <see cref="ExprParser"/> reads.</summary>
internal abstract record TrailWork
{
    internal sealed record Formula(string Expression) : TrailWork
    {
        public override string ToString() => Expression;
    }

    internal sealed record Condition(string Left, string Relation, string Right, string Conclusion) : TrailWork
    {
        public override string ToString() => $"{Left} {Relation} {Right}, so {Conclusion}";
    }

    internal sealed record Method(string Description, SourceLocation? Data, TrailValue? Residual) : TrailWork
    {
        public override string ToString() => Data is null ? Description : $"{Description} Readings: {Data}.";
    }
}
