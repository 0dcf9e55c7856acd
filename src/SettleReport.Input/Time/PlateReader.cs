using SettleReport.Geotechnics.Monitoring;
using SettleReport.Input.Json;
using SettleReport.Input.Tables;

namespace SettleReport.Input.Time;

/// <summary>Reads a settlement plate: its keys, and the file of its readings.</summary>
internal static class PlateReader
{
    private static readonly KeySet ColumnKeys = new();
    private static readonly Key<string> TimeName = ColumnKeys.Add(
        "time",
        Forms.Text,
        "The heading or number of the column of dates or elapsed times."
    );
    private static readonly Key<string> SettlementName = ColumnKeys.Add(
        "settlement",
        Forms.Text,
        "The heading or number of the column of settlements or levels."
    );

    private static readonly KeySet Keys = new();
    private static readonly Key<string> Id = Keys.Add(
        "id",
        Forms.Id,
        "Names the plate in result ids, and its column in a file of several."
    );
    private static readonly Key<InputFile> Log = Keys.Add(
        "log",
        Forms.File,
        "The file of readings: dates or elapsed times, and settlements.",
        required: true
    );
    private static readonly Key<string> Point = Keys.Add(
        "point",
        Forms.Id,
        "The point whose prediction it is set against; the one that moves most by default."
    );
    private static readonly Key<Moment> From = Keys.Add(
        "from",
        Moment.Form,
        "The start of the readings to fit; the end of loading by default."
    );
    private static readonly Key<Moment> To = Keys.Add("to", Moment.Form, "The end of the readings to fit.");
    private static readonly Key<Value> Interval = Keys.Add(
        "interval",
        MonitoringFormulas.Interval,
        Bounds.Positive,
        "Asaoka's step of time; about a tenth of the fitted period by default."
    );
    private static readonly Key<Fields> Columns = Keys.Add(
        "columns",
        ColumnKeys.Form(fields => fields),
        "Which columns to read, where the headings do not say."
    );
    private static readonly Key<DateOrder?> Dates = Keys.Add(
        "dates",
        Forms.Choice<DateOrder>(),
        "Whether 01/02 has the day or the month first."
    );

    public static Form<Func<DateOnly?, Plate>> Form { get; } = Keys.Form<Func<DateOnly?, Plate>>(fields => start => Read(fields, start));

    private static Plate Read(Fields fields, DateOnly? start)
    {
        string id = fields.Get(Id) ?? fields.Entry.Name;
        var log = new PlateLog(fields.Require(Log), id, fields.Get(Columns)?.Get(TimeName), fields.Get(Columns)?.Get(SettlementName));
        var options = new ColumnOptions
        {
            DateOrder = fields.Get(Dates),
            HowToSet = setting =>
                setting.Contains("dates", StringComparison.Ordinal)
                    ? $"add {setting} or \"monthFirst\" to the plate"
                    : "write it so that there is no doubt",
        };
        var (readings, data, description) = log.Read(options, start, fields.Entry.Context.Warnings);
        var plate = new Plate(id, readings, data, fields.Location)
        {
            Point = fields.Get(Point),
            From = fields.Get(From)?.From(start),
            To = fields.Get(To)?.From(start),
            Interval = fields.Get(Interval),
            Description = description,
        };
        return plate.To?.Si <= plate.From?.Si ? throw fields.At(To).Error("must be later than 'from'") : plate;
    }
}
