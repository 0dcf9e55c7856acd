using System.Globalization;
using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Tests.Input.Laboratory;

/// <summary>Three increments read at 0, ¼, 4 and 1440 minutes, saved in many ways. Each millimetre is 0.1 of void ratio.</summary>
public class TimeLogTests
{
    private static readonly double[] Minutes = [0, 0.25, 4, 1440];
    private static readonly (double Stress, double[] Settlements)[] Steps =
    [
        (50, [0, 0.1, 0.3, 0.4]),
        (100, [0.4, 0.6, 1.0, 1.2]),
        (25, [1.2, 1.18, 1.1, 1.0]),
    ];

    private static readonly Dictionary<string, (string Header, Func<Row, FormattableString> Write)> Layouts = new()
    {
        ["plain"] = ("stress (kPa),time (min),settlement (mm)", row => $"{row.Stress},{row.Minutes},{row.Total}"),
        ["symbols"] = ("t [s];S [mm];σ [kPa];√t", row => $"{60 * row.Minutes};{-row.Total};{row.Stress};{Math.Sqrt(row.Minutes)}"),
        ["restarts"] = ("stress (kPa),time (h),settlement (mm)", row => $"{row.Stress},{row.Minutes / 60},{row.Own}"),
        ["restarts, falling"] = ("stress (kPa),time (min),settlement (mm)", row => $"{row.Stress},{row.Minutes},{-row.Own}"),
        ["dial set back"] = ("stress (kPa),time (min),dial (mm)", row => $"{row.Stress},{row.Minutes},{10 - row.Own}"),
        ["load on first row"] = ("Load (kPa),Elapsed (min),Dial reading (0.002 mm)", row =>
            $"{(row.Minutes == 0 ? row.Stress : null)},{row.Minutes},{3000 - (500 * row.Total)}"
        ),
        ["numbered"] = ("Increment,Pressure (kPa),Time (min),Height (mm)", row =>
            $"{row.Step + 1},{row.Stress},{row.Minutes},{20 - row.Total}"
        ),
        ["fractions"] = ("stress (kPa),time (min),settlement (mm)", row =>
            $"{row.Stress},{(row.Minutes == 0.25 ? "¼" : row.Minutes)},{row.Total}"
        ),
        ["units in cells"] = ("stress (kPa),time,settlement (mm)", row =>
            $"{row.Stress},{row.Minutes switch { 0 => "0", 0.25 => "15 s", 4 => "4 min", _ => "24 h" }},{row.Total}"
        ),
        ["h:mm:ss"] = ("stress (kPa),time (hh:mm:ss),settlement (mm)", row =>
            $"{row.Stress},{(int)row.Minutes / 60}:{TimeSpan.FromMinutes(row.Minutes):mm\\:ss},{row.Total}"
        ),
        ["time runs on"] = ("stress (kPa),time (min),settlement (mm)", row =>
            $"{row.Stress},{row.Minutes + (1440 * row.Step)},{row.Total}"
        ),
        ["two times"] = (
            "Time since start of test (s),Time since start of stage (s),Axial stress (kPa),Axial displacement (mm),Pore pressure (kPa)",
            row => $"{60 * (row.Minutes + (1441 * row.Step))},{60 * row.Minutes},{row.Stress},{row.Total},3"
        ),
        ["time in two units"] = ("stress (kPa),time (min),time (s),settlement (mm)", row =>
            $"{row.Stress},{row.Minutes},{60 * row.Minutes},{row.Total}"
        ),
        ["clock and elapsed"] = ("Date,Time,Elapsed time (min),stress (kPa),settlement (mm)", row =>
            $"{row.Clock:dd/MM/yyyy},{row.Clock:HH:mm},{row.Minutes},{row.Stress},{row.Total}"
        ),
        ["stamps"] = ("Timestamp,stress (kPa),settlement (mm)", row => $"{row.Clock:yyyy-MM-ddTHH:mm:ss}+01:00,{row.Stress},{row.Total}"),
        ["day first"] = ("Date,Time,stress (kPa),settlement (mm)", row =>
            $"{row.Clock:dd/MM/yyyy},{row.Clock:HH:mm:ss},{row.Stress},{row.Total}"
        ),
        ["month first"] = ("Date/Time,stress (kPa),settlement (mm)", row => $"{row.Clock:M/d/yy h:mm:ss tt},{row.Stress},{row.Total}"),
        ["German"] = ("Datum;Uhrzeit;Spannung [kPa];Setzung [mm]", row =>
            $"{row.Clock:dd.MM.yyyy};{row.Clock:HH:mm:ss};{row.Stress};{row.Total}"
        ),
        ["spaces"] = ("Date time stress (kPa) settlement (mm)", row => $"{row.Clock:yyyy-MM-dd HH:mm:ss} {row.Stress} {row.Total}"),
        ["serial dates"] = ("Date time,stress (kPa),settlement (mm)", row => $"{row.Clock.ToOADate()},{row.Stress},{row.Total}"),
        ["void ratios"] = ("stress (kPa),time (min),e", row => $"{row.Stress},{row.Minutes},{1 - (row.Total / 10)}"),
        ["derived columns"] = ("stress (kPa),time (min),log t,settlement (mm),strain (%),void ratio", row =>
            $"{row.Stress},{row.Minutes},#NUM!,{row.Total},{5 * row.Total},{1 - (row.Total / 10):0.0}"
        ),
        ["measured stress"] = ("stress (kPa),time (min),settlement (mm)", row =>
            $"{row.Stress + row.Minutes switch { 0 => -0.4, 0.25 => -0.1, 4 => 0, _ => 0.2 }},{row.Minutes},{row.Total}"
        ),
        ["header repeated"] = ("", row =>
            $"{(row.Minutes == 0 ? "|stress,time,settlement|kPa,min,mm|" : "")}{row.Stress},{row.Minutes},{row.Total}"
        ),
        ["blocks"] = ("", row =>
            $"{(row.Minutes == 0 ? $"|Load: {row.Stress} kPa|Time (min),Settlement (mm)|" : "")}{row.Minutes},{row.Total}"
        ),
        ["blocks, one header"] = ("Time (min),Settlement (mm)", row =>
            $"{(row.Minutes == 0 ? $"Pressure (kPa),{row.Stress}|" : "")}{row.Minutes},{row.Own}"
        ),
        ["blocks in comments"] = ("Time (min),Settlement (mm)", row =>
            $"{(row.Minutes == 0 ? $"# Increment {row.Step + 1}: 10 to {row.Stress} kPa|" : "")}{row.Minutes},{row.Total}"
        ),
        ["blocks, bare loads"] = ("Time (min),Settlement (mm)", row =>
            $"{(row.Minutes == 0 ? $"{row.Stress} kPa|" : "")}{row.Minutes},{row.Total}"
        ),
        ["blocks, load in cells"] = ("Time (min),Settlement (mm)", row =>
            $"{(row.Minutes == 0 ? $"Stage,{row.Step + 1}|Load,{row.Stress},kPa|" : "")}{row.Minutes},{row.Total}"
        ),
    };

    public static TheoryData<string> Names => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_long_layout_gives_the_same_test(string layout)
    {
        var lab = Write(layout, _ => true);
        AssertTheTest(lab, Minutes);
        Assert.Empty(lab.WarningCodes);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("restarts")]
    [InlineData("time runs on")]
    [InlineData("h:mm:ss")]
    public void The_row_at_time_zero_may_be_left_out(string layout) => AssertTheTest(Write(layout, row => row.Minutes > 0), Minutes[1..]);

    [Theory]
    [InlineData("Time (min),50 kPa,100 kPa,25 kPa")]
    [InlineData("t (min),Settlement at 50 kPa (mm),Settlement at 100 kPa (mm),Settlement at 25 kPa (mm)")]
    [InlineData("Time (min),S_50kPa,S_100kPa,S_25kPa")]
    [InlineData("Time,50 kPa,100 kPa,25 kPa|min,mm,mm,mm")]
    [InlineData(",Stress (kPa)|Time (min),50,100,25")]
    [InlineData("Stress (kPa),50,100,25|Time (min),Dial (mm),Dial (mm),Dial (mm)")]
    [InlineData("Time (min),Settlement (mm)|,50 kPa,100 kPa,25 kPa")]
    public void A_wide_layout_gives_the_same_test(string header) =>
        AssertTheTest(Lab.Csv(header + "|0,0,0.4,1.2|0.25,0.1,0.6,1.18|4,0.3,1.0,1.1|1440,0.4,1.2,1.0", "height=20mm", "e0=1"), Minutes);

    [Fact]
    public void Each_load_may_have_its_own_pair_of_columns() =>
        AssertTheTest(
            Lab.Csv(
                "50 kPa,,100 kPa,,25 kPa|t (min),h (mm),t (s),h (mm),t (min),h (mm)|0,20,0,19.6,0,18.8|0.25,19.9,15,19.4,0.25,18.82|4,19.7,240,19,4,18.9|1440,19.6,86400,18.8,1440,19",
                "e0=1"
            ),
            Minutes
        );

    [Fact]
    public void Times_of_day_with_no_date_pass_midnight_with_a_warning()
    {
        var lab = Lab.Csv("Time,Settlement (mm)|09:00:00,0|09:04:00,0.3|17:00:00,0.35|09:00:00,0.4");
        Assert.Equal([0, 240, 28800, 86400], lab.Test.Increments[0].Readings!.Seconds);
        Assert.Equal(["clock-without-date"], lab.WarningCodes);
    }

    [Fact]
    public void A_first_row_with_no_reading_still_starts_the_clock()
    {
        var lab = Lab.Csv("Date time,S (mm)|2026-03-02 09:00,|2026-03-02 09:01,0.1|2026-03-02 09:04,0.2");
        Assert.Equal([60, 240], lab.Test.Increments[0].Readings!.Seconds);
        Assert.Equal(["row-set-aside"], lab.WarningCodes);
    }

    [Fact]
    public void A_logger_that_measures_its_load_is_split_into_steps()
    {
        var random = new Random(3);
        var start = new DateTime(2026, 3, 2);
        var rows = Enumerable
            .Range(0, 6000)
            .Select(minute =>
                FormattableString.Invariant(
                    $"{start.AddMinutes(minute):dd/MM/yyyy,HH:mm:ss},{(25 << (minute / 2000)) + (0.2 * (random.NextDouble() - 0.5)):0.00},{minute / 1e4}"
                )
            );
        var increments = Lab.Csv("Date,Time,Stress (kPa),Settlement (mm)|" + string.Join('|', rows)).Test.Increments;
        Assert.Equal([25, 50, 100], increments.Select(increment => Math.Round(increment.Load!.Si / 1000, 1)));
        Assert.All(increments, increment => Assert.Equal(2000, increment.Readings!.Seconds.Length));
    }

    [Fact]
    public void A_dial_that_is_set_back_once_is_noticed()
    {
        var lab = Lab.Csv("p (kPa),t (min),dial (mm)|50,0,5|50,9,4.6|100,0,4.6|100,9,0.6|200,0,9|200,9,8", "height=20mm", "e0=1");
        Lab.AssertIncrements(lab.Sheet, "e", [0.96, 0.56, 0.46]);
        Assert.Equal(["gauge-reset"], lab.WarningCodes);
    }

    [Fact]
    public void A_test_may_start_and_end_at_zero_stress()
    {
        var lab = Lab.Csv("p (kPa),t (min),S (mm)|0,,0|50,1,0.2|50,9,0.4|50,60,0.5|0,1,0.45|0,9,0.35|0,60,0.3", "height=20mm", "e0=1");
        Lab.AssertIncrements(lab.Sheet, "e", [0.95, 0.97]);
    }

    [Theory]
    [InlineData("p (kPa),t (min),S (mm)|50,0,0|50,1,0.1|50,40,0.2|50,8,0.3", 5, "follows the later '40'")]
    [InlineData("t (min),S (mm)|0,0|1,0.1|0,0.1|1,0.3", 4, "stress (kPa)")]
    [InlineData("p (kPa),t (min),S (mm)|50,0,0|,1,0.1|,4,0.2|,0,0.2|,1,0.3", 5, "no stress")]
    [InlineData("p (kPa),t (min),S (mm)|50,NaN,-0.0|50,1,0.1|50,4,0.2", 2, "'NaN'")]
    [InlineData("Time (m),S (mm)|0,0|1,0.1", 1, "columns")]
    [InlineData("Stage,t (min),S (mm)|1,0,0|1,9,0.1|2,10,0.1|2,19,0.3", 4, "no loads")]
    [InlineData("t (min),S (mm)|0,0|9,0.1|Load: 100|10,0.1|19,0.3", 4, "Load: 50 kPa")]
    [InlineData("Date time,S (mm)|2026-02-27 09:00,0|2026-02-30 09:00,0.1", 3, "calendar")]
    public void A_fault_is_refused_at_its_line(string text, int line, string words)
    {
        var error = Lab.Csv(text).Error;
        Assert.Contains(words, error.Message.ToString(), StringComparison.Ordinal);
        Assert.Equal(line, error.Location!.Line);
    }

    [Fact]
    public void Readings_in_another_file_join_their_increment_with_their_own_sense()
    {
        var outcome = Workspace.Calculate(
            """{ "tests": [{ "log": "curve.csv", "readings": [{ "increment": 2, "log": "two.csv" }] }] }""",
            ("curve.csv", "p (kPa),e\n0,1\n100,0.9\n25,0.92"),
            ("two.csv", "t (min),dial (mm)\n0,5\n1,5.1\n4,5.2")
        );
        var readings = outcome.Job.Site.Tests[0].Increments[1].Readings!;
        Assert.Equal(("two.csv", new Gauge(Measure.DialLength) { Falls = true }), (readings.File, readings.Gauge));
        Assert.Equal([2, 3, 4], readings.Lines);
    }

    [Theory]
    [InlineData("0,0.4\n4,1\n60,1.2", "0,1.2\n4,1.1\n60,1")]
    [InlineData("0,0\n4,0.6\n60,0.8", "0,0\n4,-0.1\n60,-0.2")]
    public void A_test_may_be_a_file_for_each_increment(string second, string third)
    {
        const string Header = "t (min),S (mm)\n";
        var outcome = Workspace.Calculate(
            """
            { "tests": [{ "specimen": { "height": "20 mm", "e0": 1 },
              "readings": [{ "log": "a.csv", "stress": "50 kPa" }, { "log": "b.csv" }, { "log": "c.csv", "stress": "25 kPa" }] }] }
            """,
            ("a.csv", Header + "0,0\n4,0.3\n60,0.4"),
            ("b.csv", "Load: 100 kPa\n" + Header + second),
            ("c.csv", Header + third)
        );
        Lab.AssertIncrements(outcome.Sheet, "e", [0.96, 0.88, 0.9]);
    }

    [Fact]
    public void Readings_under_another_stress_than_their_increments_are_refused()
    {
        var error = Assert.Throws<InputException>(() =>
            Workspace.Calculate(
                """{ "tests": [{ "log": "curve.csv", "readings": [{ "increment": 1, "log": "two.csv" }] }] }""",
                ("curve.csv", "p (kPa),e\n50,0.95\n100,0.9"),
                ("two.csv", "p (kPa),t (min),S (mm)\n100,0,0\n100,1,0.1\n100,4,0.2")
            )
        );
        Assert.Contains("increment 1 of the log is under 50 kPa", error.Message, StringComparison.Ordinal);
    }

    private static Lab Write(string layout, Func<Row, bool> keeps)
    {
        var rows = Steps.SelectMany(
            (step, number) =>
                Minutes.Select(
                    (minutes, at) =>
                        new Row(
                            number,
                            step.Stress,
                            minutes,
                            step.Settlements[at],
                            Math.Round(step.Settlements[at] - step.Settlements[0], 3)
                        )
                )
        );
        var (header, write) = Layouts[layout];
        return Lab.Csv(
            string.Join('|', rows.Where(keeps).Select(row => write(row).ToString(CultureInfo.InvariantCulture)).Prepend(header)),
            "height=20mm",
            "e0=1"
        );
    }

    [Theory]
    [InlineData("0.401", 0)]
    [InlineData("0.399", 0)]
    [InlineData("0.640", 60)]
    public void A_flicker_of_the_gauge_does_not_move_the_time_of_loading(string first, double seconds)
    {
        var lab = Lab.Csv(
            $"stress (kPa),time (min),settlement (mm)|50,0,0|50,1,0.2|50,2,0.3|50,3,0.4|100,4,{first}|100,5,0.74|100,6,0.82|100,7,0.88",
            "height=20mm"
        );
        Assert.Equal(seconds, lab.Test.Increments[1].Readings!.Seconds[0]);
    }

    [Fact]
    public void Readings_that_restart_need_no_row_at_time_zero_though_they_start_with_a_jump()
    {
        var lab = Lab.Csv(
            "stress (kPa),time (min),settlement (mm)|50,1,0.2|50,9,0.4|100,1,0.5|100,9,1|200,1,0.5|200,9,1|50,1,-0.1|50,9,-0.2",
            "height=20mm",
            "e0=1"
        );
        Lab.AssertIncrements(lab.Sheet, "e", [0.96, 0.86, 0.76, 0.78]);
        Assert.Contains("restarts-assumed", lab.WarningCodes);
    }

    [Fact]
    public void Aligned_columns_may_leave_the_stress_blank()
    {
        var rows = Steps.SelectMany(step =>
            Minutes.Select((time, at) => FormattableString.Invariant($"{(at == 0 ? step.Stress : null),11}{time,12}{step.Settlements[at],17}"))
        );
        AssertTheTest(Lab.Csv(string.Join('|', rows.Prepend("Stress(kPa)   Time(min)   Settlement(mm)")), "height=20mm", "e0=1"), Minutes);
    }

    private static void AssertTheTest(Lab lab, double[] minutes)
    {
        var sheet = lab.Sheet;
        Lab.AssertIncrements(sheet, "stress", [50e3, 100e3, 25e3]);
        Lab.AssertIncrements(sheet, "e", [0.96, 0.88, 0.9]);
        Assert.All(lab.Test.Increments, increment =>
            Assert.Equal(minutes, increment.Readings!.Seconds.Select(seconds => Math.Round(seconds / 60, 3)))
        );
    }

    private sealed record Row(int Step, double Stress, double Minutes, double Total, double Own)
    {
        public DateTime Clock => new DateTime(2026, 3, 2, 12, 58, 0).AddMinutes((1445 * Step) + Minutes);
    }
}
