using SettleReport.Geotechnics.Oedometer;
using SettleReport.Input.Tables;

namespace SettleReport.Input.Laboratory.Logs;

/// <summary>A column that follows the compression of the specimen.</summary>
internal sealed record GaugeColumn(LogColumn Column, NumberColumn Numbers)
{
    public Measure Measure =>
        Column.Role switch
        {
            Role.VoidRatio => Measure.VoidRatio,
            Role.Height => Measure.Height,
            Role.Strain => Measure.Strain,
            _ when Numbers.Unit.Unit.Dimension == Dimension.None => Measure.DialDivisions,
            Role.Dial => Measure.DialLength,
            _ => Measure.Settlement,
        };

    public Symbol Symbol => new Gauge(Measure).Symbol;

    public Value At(int index) => Numbers.Value(index, Symbol, Column.Role.Key());

    public Stage Stage(Value? load, int[] indices, double[] seconds)
    {
        Check(indices);
        return new(load, At(indices[0]), At(indices[^1]))
        {
            Seconds = seconds,
            Readings = Array.ConvertAll(indices, index => Numbers.Si[index]),
            Lines = Array.ConvertAll(indices, Numbers.Line),
        };
    }

    public void Check(int[] indices)
    {
        if (Measure is Measure.VoidRatio or Measure.Height && Array.FindIndex(indices, index => Numbers.Si[index] <= 0) is >= 0 and var bad)
        {
            throw new InputException(
                Numbers.Location(indices[bad]),
                $"a {Column.Role.Words()} must be greater than zero, not {Numbers.Typed(indices[bad])}; "
                    + $"correct it, or if {Column.Name} holds something else, name it in 'columns'"
            );
        }
    }
}
