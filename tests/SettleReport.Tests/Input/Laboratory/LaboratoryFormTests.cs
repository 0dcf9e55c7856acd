using SettleReport.Geotechnics.Oedometer;

namespace SettleReport.Tests.Input.Laboratory;

/// <summary>The habits of printed forms and textbooks. The specimen is 20 mm high with e0 = 1, so each millimetre is 0.1 of void ratio.</summary>
public class LaboratoryFormTests
{
    private const string Timed = "|50,0,0|50,1,0.1|50,60,0.2|100,0,0.2|100,1,0.4|100,60,0.5";
    private static readonly string[] Specimen = ["height=20mm", "e0=1"];

    [Theory]
    [InlineData("Pressure range (kPa),e|0 - 50,0.98|50 - 100,0.95|100 to 400,0.7|400-100,0.72|100 - 50,0.75")]
    [InlineData("stress (kPa),e|50,0.98|100,0.95|400,0.7|100 (unload),0.72|50 unloading,0.75")]
    [InlineData("stress (kPa),e (loading),e (unloading)|50,0.98,0.75|100,0.95,0.72|400,0.7,0.7")]
    [InlineData("stress (kPa),e (loading),e (unloading)|50,0.98,|100,0.95,|400,0.7,|100,,0.72|50,,0.75")]
    [InlineData("Loading,,Unloading|stress (kPa),e,stress (kPa),e|50,0.98,100,0.72|100,0.95,50,0.75|400,0.7")]
    [InlineData("stress (kPa),e|Loading|50,0.98|100,0.95|400,0.7|Unloading|400,0.7|100,0.72|50,0.75")]
    [InlineData("stress (kPa),Volumetric strain (%)|50,1|100,2.5|400,15|100,14|50,12.5")]
    [InlineData("stress (kPa),Void ratio e100,Void ratio 24 h|50,0.982,0.98|100,0.952,0.95|400,0.702,0.7|100,0.718,0.72|50,0.748,0.75")]
    [InlineData("Contrainte (daN/cm²),e|0.5,0.98|1,0.95|4,0.7|1,0.72|0.5,0.75")]
    [InlineData("stress e|kPa -|------ -----|50 0.98|100 0.95|400 0.7|100 0.72|50 0.75|====== =====")]
    public void A_curve_is_read_with_no_warning(string text)
    {
        var lab = Lab.Csv(text, Specimen);

        Assert.Empty(lab.WarningCodes);
        Lab.AssertIncrements(lab.Sheet, "stress", [50e3, 100e3, 400e3, 100e3, 50e3]);
        Lab.AssertIncrements(lab.Sheet, "e", [0.98, 0.95, 0.7, 0.72, 0.75]);
    }

    [Fact]
    public void An_unloading_beside_its_loading_keeps_the_place_of_each_cell()
    {
        var last = Lab.Csv("stress (kPa),e (loading),e (unloading)|50,0.98,0.75|100,0.95,0.72|400,0.7").Test.Increments[^1].End.Location!;

        Assert.Equal((2, 3), (last.Line, last.Column));
    }

    [Theory]
    [InlineData("Contrainte (kPa),Temps (mn),Tassement (mm)" + Timed)]
    [InlineData("stress (kPa),time,settlement (mm)|50,0,0|50,60'',0.1|50,60',0.2|100,0,0.2|100,1',0.4|100,1 h,0.5")]
    [InlineData(
        "stress (kPa),Day,Time,dial (mm)|50,1,09:00,0|50,1,09:01,0.1|50,1,10:00,0.2|100,2,09:00,0.2|100,2,09:01,0.4|100,2,10:00,0.5"
    )]
    [InlineData("time (min),50,100,200|0,0,0.2,|1,0.1,0.4,|60,0.2,0.5,")]
    [InlineData("time (min),50 kPa,100 kPa|0,1,0.98|1,0.99,0.96|60,0.98,0.95")]
    public void Times_are_read(string text)
    {
        var lab = Lab.Csv(text, Specimen);

        Assert.Equal([0, 60, 3600], lab.Test.Increments[1].Readings!.Seconds);
        Lab.AssertIncrements(lab.Sheet, "stress", [50e3, 100e3]);
        Lab.AssertIncrements(lab.Sheet, "e", [0.98, 0.95]);
    }

    [Theory]
    [InlineData("Single drainage", true)]
    [InlineData("Drainage condition,One-way", true)]
    [InlineData("Entwässerung,einseitig", true)]
    [InlineData("# drainage: top only", true)]
    [InlineData("Height (mm),Gs,Drainage|20,2.7,single", true)]
    [InlineData("Drained at top and bottom", false)]
    [InlineData("Drenaje,doble", false)]
    public void Drainage_is_taken_from_above_the_table(string rows, bool isSingle) =>
        Assert.Equal(
            isSingle ? SpecimenDrainage.Single : SpecimenDrainage.Double,
            Lab.Csv(rows + "|stress (kPa),time (min),settlement (mm)" + Timed).Test.Specimen.Drainage
        );

    [Theory]
    [InlineData("Drainage,base closed|stress (kPa),time (min),settlement (mm)" + Timed, "drainage-unclear")]
    [InlineData("stress (kPa),settlement (mm),Machine deflection (mm)|50,0.2,0.01|100,0.5,0.02", "correction-unused")]
    [InlineData("time (min),50,100,200|0,0,0.2,0.5|1,0.1,0.4,0.9", "unit-assumed")]
    public void What_is_passed_over_or_assumed_gets_a_warning(string text, string code) =>
        Assert.Contains(code, Lab.Csv(text).WarningCodes);

    [Fact]
    public void The_specimen_is_taken_from_beside_the_table() =>
        Lab.AssertIncrements(
            Lab.Csv("stress (kPa),settlement (mm),,Specimen|50,0.2,,Height (mm),20|100,0.5,,e0,1|200,1|400,2").Sheet,
            "e",
            [0.98, 0.95, 0.9, 0.8]
        );

    [Fact]
    public void A_held_load_does_not_turn_the_sign_of_the_readings() =>
        Lab.AssertIncrements(Lab.Csv("stress (kPa),settlement (mm)|50,0.05|50,0.2|100,0.25|100,0.5", Specimen).Sheet, "e", [0.98, 0.95]);

    [Fact]
    public void Readings_against_time_never_pass_for_a_curve()
    {
        var cells =
            from minute in Enumerable.Range(1, 5)
            from step in Enumerable.Range(1, 3)
            select (Step: step, Row: $"|{50 * step},{minute},{step}.{minute}");

        Assert.Contains(
            "sorted by time",
            Lab.Csv("stress (kPa),time (min),dial (mm)" + string.Concat(cells.Select(cell => cell.Row))).Error.Message.ToString()
        );
        Assert.Contains(
            "recognised as time",
            Lab.Csv("stress (kPa),x,dial (mm)" + string.Concat(cells.OrderBy(cell => cell.Step).Select(cell => cell.Row)))
                .Error.Message.ToString()
        );
    }

    [Fact]
    public void A_header_with_no_rows_is_blamed_and_not_the_facts_above_it() =>
        Assert.Equal(3, Lab.Csv("Initial height (mm),20|e0,1|stress (kPa),settlement (mm)").Error.Location!.Line);
}
