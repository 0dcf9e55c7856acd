namespace SettleReport.Tests.Input.Laboratory;

/// <summary>One test, saved in many ways. The specimen is 20 mm high with e0 = 1, so that each millimetre is 0.1 of void ratio.</summary>
public class CurveLogTests
{
    private const string Voids = "|50,0.98|100,0.95|1600,0.7|400,0.72";
    private const string Settlements = "|50,0.2|100,0.5|1600,3.0|400,2.8";

    private static void AssertTheTest(Lab lab)
    {
        var sheet = lab.Sheet;
        Lab.AssertIncrements(sheet, "stress", [50e3, 100e3, 1600e3, 400e3]);
        Lab.AssertIncrements(sheet, "e", [0.98, 0.95, 0.7, 0.72]);
    }

    [Theory]
    [InlineData("stress (kPa),void ratio")]
    [InlineData("STRESS [KPA],VOIDS RATIO")]
    [InlineData("σ'v (kPa),e")]
    [InlineData("σ′ᵥ / kPa,e [-]")]
    [InlineData("sigma_v_kPa,void_ratio")]
    [InlineData("stressKPa,voidRatio")]
    [InlineData("p' (kN/m²),e")]
    [InlineData("p_kPa,e")]
    [InlineData("Stress (K N/M2),Final e")]
    [InlineData("\"Applied pressure, kPa\",\"Void ratio, e\"")]
    [InlineData("\"Vertical\nstress\n(kPa)\",\"Void\nratio\"")]
    [InlineData("Load (kPa),Final void ratio")]
    [InlineData("Load stage (kPa),e at end of increment")]
    [InlineData("Consolidation pressure kN/m2,Void ratio (e)")]
    [InlineData("Vertical effective stress (σ'v) (kPa),e (-)")]
    [InlineData("Vertikalspannung in kN/m²,Porenzahl")]
    [InlineData("Auflast [kPa],Porenzahl e")]
    [InlineData("Contrainte effective (kPa),Indice des vides")]
    [InlineData("Presión (kPa),Relación de vacíos")]
    [InlineData("Tensão vertical (kPa),Índice de vazios")]
    [InlineData("Давление (кПа),Коэффициент пористости")]
    [InlineData("stress （kPa）,void ratio")]
    [InlineData("stress,void ratio|kPa,-")]
    [InlineData("stress,void ratio|[kPa],[-]")]
    [InlineData("stress,void ratio|(kPa)")]
    [InlineData("Vertical,Void|stress,ratio|kPa,")]
    [InlineData("Pressure,Void ratio|p,e|kPa,-")]
    [InlineData("# Exported with a \",\" between cells|# stress (kPa), void ratio")]
    [InlineData("Oedometer test, stress against void ratio||Job,1234|Date,2026-03-09|stress (kPa),e")]
    [InlineData("Loading,Results|stress (kPa),e")]
    [InlineData("sep=,|stress (kPa),e")]
    public void A_header_is_understood_with_no_warning(string header)
    {
        var lab = Lab.Csv(header + Voids);
        AssertTheTest(lab);
        Assert.Empty(lab.WarningCodes);
    }

    [Theory]
    [InlineData("stress (kPa);e|50;0,98|100;0,95|1600;0,7|400;0,72")]
    [InlineData("stress (kPa);e|50;0,98|100;0,95|1.600;0,7|400;0,72")]
    [InlineData("stress (kPa);e|50,0;0,98|100,0;0,95|1 600,0;0,7|400,0;0,72")]
    [InlineData("stress (kPa),e|50,\"0,98\"|100,\"0,95\"|1600,\"0,7\"|400,\"0,72\"")]
    [InlineData("stress (kPa),e|50,0.98|100,0.95|\"1,600\",0.7|400,0.72")]
    [InlineData("stress (kPa)\te\r50\t.98\r100\t.95\r1.6E+03\t.7\r400\t.72")]
    [InlineData("stress (kPa)   void ratio|  50   0.98| 100   0.95|1600   0.7| 400   0.72")]
    [InlineData("Vertical stress (kPa) void ratio|50 0,98|100 0,95|1600 0,7|400 0,72")]
    [InlineData("# p e|# kPa -|50 0.98|100 0.95|1600 0.7|400 0.72")]
    [InlineData("stress,e|50 kPa,0.98|100 kPa,0.95|1.6 MPa,0.7|400kPa,0.72")]
    [InlineData("stress (MPa),e|0.05,0.98|0.1,0.95|1.6,0.7|0.4,0.72")]
    [InlineData("stress (kg/cm2),e|0.50986,0.98|1.01972,0.95|16.3155,0.7|4.07886,0.72")]
    [InlineData("stress (kPa),e|-50,0.98|-100,0.95|-1600,0.7|-400,0.72")]
    [InlineData(
        "stress (kPa),e|Initial,1.0|50,0.98|100,0.95|1600,0.7|Unloading|400,0.72||Tested to the standard, part 5|1. Flooded at the start"
    )]
    [InlineData(
        ",No.,e,log stress,stress (kPa),stress (tsf),mv (m2/MN),Remarks|,1,0.98,1.7,50,0.522,,ok|,2,0.95,2,100,1.044,0.3|,3,0.7,3.2,1600,16.71,n/a|,4,0.72,2.6,400,4.18|Total,,3.35,,2150"
    )]
    [InlineData(
        "Stage,Stress (kPa),Duration (h),Initial void ratio,Final void ratio,Δe|1,50,24,1.0,0.98,0.02|2,100,24,0.98,0.95,0.03|3,1600,24,0.95,0.7,0.25|4,400,24,0.7,0.72,-0.02"
    )]
    [InlineData("Stress from (kPa),Stress to (kPa),e|0,50,0.98|50,100,0.95|100,1600,0.7|1600,400,0.72")]
    [InlineData("stress (kPa),height (mm)|0,20|50,19.8|100,19.5|1600,17|400,17.2")]
    [InlineData(
        "stress (kPa),Specimen height (mm),Height of solids (mm),Height of voids (mm)|50,19.8,10,9.8|100,19.5,10,9.5|1600,17,10,7|400,17.2,10,7.2"
    )]
    [InlineData("stress (kPa),settlement (mm)" + Settlements)]
    [InlineData("stress (kPa),ΔH (mm)" + Settlements)]
    [InlineData("stress (kPa),Change in height (mm)" + Settlements)]
    [InlineData("stress (kPa),S (mm)|50,-0.2|100,−0.5|1600,(3.0)|400,2.8-")]
    [InlineData("stress (kPa),ΔH (mm)|50,0.2|100,0.3|1600,2.5|400,-0.2")]
    [InlineData("stress (kPa),Compression (0.01 mm)|50,20|100,50|1600,300|400,280")]
    [InlineData("stress (kPa),Deformation (x10^-3 mm)|50,200|100,500|1600,3000|400,2800")]
    [InlineData("stress (kPa),Dial gauge (mm)|0,12|50,11.8|100,11.5|1600,9|400,9.2")]
    [InlineData("stress (kPa),Initial dial (mm),Final dial (mm)|50,2,2.2|100,2.2,2.5|1600,2.5,5|400,5,4.8")]
    [InlineData("stress (kPa),Axial strain (%)|50,1|100,2.5|1600,15|400,14")]
    [InlineData("stress (kPa),ΔH/H0 (%)|50,1|100,2.5|1600,15|400,14")]
    [InlineData("stress (kPa),strain|50,1%|100,2.5%|1600,15%|400,14%")]
    [InlineData("stress (kPa),εv (mm/mm)|50,0.01|100,0.025|1600,0.15|400,0.14")]
    [InlineData("p (kPa),Dial 1 (mm),Dial 2 (mm),Mean dial (mm)|0,0,0,0|50,0.1,0.3,0.2|100,0.4,0.6,0.5|1600,2.9,3.1,3|400,2.7,2.9,2.8")]
    [InlineData("p (kPa),Dial (1 div = 0.01 mm),Compression index|0,0|50,20|100,50,0.1|1600,300,0.2|400,280")]
    [InlineData("Table 1|Pressure (kPa),0,50,100,1600,400|Void ratio,1,0.98,0.95,0.7,0.72")]
    [InlineData("stress (kPa),ΔH (mm),ΣΔH (mm)|50,0.2,0.2|100,0.3,0.5|1600,2.5,3|400,-0.2,2.8")]
    [InlineData("Initial dial reading,500|stress (kPa),Dial × 10⁻² (mm)|50,480|100,450|1600,200|400,220")]
    [InlineData("Sample,stress (kPa),e|A,50,0.98|A,100,0.95|A,1600,0.7|A,400,0.72")]
    public void A_table_is_understood_with_no_warning(string text)
    {
        var lab = Lab.Csv(text, "height=20mm", "e0=1");
        AssertTheTest(lab);
        Assert.Empty(lab.WarningCodes);
    }

    [Theory]
    [InlineData("Height (mm),20|e0,1.0")]
    [InlineData("Initial height:,20,mm|Initial void ratio:,1.0")]
    [InlineData("Specimen height,mm,20|Height of solids,mm,10|Final height,mm,17.2|Void ratio,e0,1.0")]
    [InlineData("# H0 = 20 mm, e0 = 1.00")]
    [InlineData("# height: 2 cm; diameter: 75 mm; e0: 1")]
    [InlineData("Sample thickness 20 mm|Gs,2.5,Water content (%),40")]
    [InlineData("Probenhöhe [mm],\"20,0\"|Anfangsporenzahl,\"1,0\"")]
    [InlineData("Hole,Height (mm),Diameter (mm),e0|BH1,20,75,1.0|")]
    [InlineData("Before test|Height (mm),20|Gs,2.5|After test|Height (mm),17.2|Water content (%),28.8")]
    [InlineData("Layer,clay,Thickness,4 m|Height (mm),,Gs,2.7|Sample,BH1,Height,20 mm,e0,1")]
    [InlineData("Initial height H0 (mm),20|Specific gravity,2.5|Final moisture content,28.8 %")]
    public void The_specimen_is_taken_from_the_rows_above_the_header(string rows)
    {
        var lab = Lab.Csv(rows + "|stress (kPa),settlement (mm)" + Settlements);
        AssertTheTest(lab);
        Assert.Empty(lab.WarningCodes);
        Assert.Contains("gives the initial height", lab.HowRead, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stress,e" + Voids, "unit-assumed")]
    [InlineData("stress (applied),e" + Voids, "unit-assumed")]
    [InlineData("EVS (kPa),VR" + Voids, "column-guessed")]
    [InlineData("stress (kPa),e|50,0.98|75,|100,0.95|1600,0.7|400,0.72", "row-set-aside")]
    [InlineData("stress (kPa),e|50,0.98|100,0.96|100,0.95|1600,0.7|400,0.72", "load-repeated")]
    [InlineData("stress (kPa),e" + Voids + "||stress (kPa),mv (m2/MN)|50,0.2|100,0.3", "row-set-aside")]
    [InlineData("stress (kPa),e" + Voids + "|Ring number,7", "row-set-aside")]
    [InlineData("Height (mm),19|stress (kPa),settlement (mm)" + Settlements, "specimen-differs")]
    [InlineData("Total stress (kPa),Effective stress (kPa),e|350,50,0.98|400,100,0.95|1900,1600,0.7|700,400,0.72", "column-chosen")]
    public void What_had_to_be_assumed_or_left_out_is_a_warning(string text, string code)
    {
        var lab = Lab.Csv(text, "height=20mm", "e0=1");
        AssertTheTest(lab);
        Assert.Equal([code], lab.WarningCodes);
    }

    [Theory]
    [InlineData("a,b" + Voids, 1, "columns.stress=1")]
    [InlineData("50,0.98|100,0.95", 1, "no header")]
    [InlineData("stress (kPa),e", 1, "no readings")]
    [InlineData("", 1, "empty")]
    [InlineData("stress (kPa),e|50,0.98|100,O.95|200,0.9", 3, "'O.95'")]
    [InlineData("stress (kPa),e|50,0.98|100,0.95|2OO,0.9", 4, "'2OO'")]
    [InlineData("stress (kPa),e|50,0.98|lost,0.95|200,0.9", 3, "'lost'")]
    [InlineData("stress (kPa),e|50,0.98|100,NaN|200,0.9", 3, "'NaN'")]
    [InlineData("stress (kPa),e|50,0.98|#REF!,0.95|200,0.9", 3, "'#REF!'")]
    [InlineData("stress (kPa),e|50,0.98|100,1e999|200,0.9", 3, "too large")]
    [InlineData("stress (kPa),e|50,0.98|100;0.95|200,0.9", 3, "'100;0.95'")]
    [InlineData("stress (kPa),e|50,0.98|,0.95|200,0.9", 3, "no stress")]
    [InlineData("stress (kPa),e|50,0.98|100,-0.95", 3, "greater than zero")]
    [InlineData("stress (kPa),e|50,0,98|100,0,95", 2, "3 cells")]
    [InlineData("stress (kPa),e|50,0.98|1,600,0.7", 3, "quotes")]
    [InlineData("stress (kPa),e,remark|50,0.98|1,600,0.7", 3, "quotes")]
    [InlineData("stress (kPa),e,remark|50,0.98,\"soft|100,0.95,|200,0.9,firm\"", 2, "quotation mark")]
    [InlineData("stress (kPa)\theight (mm)|800\t19|1,600\t18", 3, "columns.stress.decimal=,")]
    [InlineData("stress (kPaa),e" + Voids, 1, "'kPaa'")]
    [InlineData("stress (kilo Pa),e" + Voids, 1, "'kilo Pa'")]
    [InlineData("stress (kPa),dial (1/50 mm)" + Settlements, 1, "'1/50 mm'")]
    [InlineData("stress (ton/ft2),e" + Voids, 1, "tsf")]
    [InlineData("stress (kPa),pressure (kPa),e|50,60,0.98|100,110,0.95", 1, "columns.stress.column=2")]
    [InlineData("stress (kPa),settlement (mm)|50,0.2|100,0.9|200,1.4|400,1.2", 5, "restarts=true")]
    [InlineData("stress (kPa),settlement (mm)|50,0.5|100,0.4|200,0.3", 3, "restarts=true")]
    [InlineData("Sample,stress (kPa),e|A,50,0.98|A,100,0.95|B,50,0.8|B,100,0.7", 1, "select=A")]
    public void A_fault_is_refused_at_its_line_with_a_remedy(string text, int line, string words)
    {
        var error = Lab.Csv(text).Error;
        Assert.Contains(words, error.Message.ToString(), StringComparison.Ordinal);
        Assert.Equal(line, error.Location!.Line);
    }

    [Theory]
    [InlineData("a,b" + Voids, "columns.stress=a", "columns.voidRatio=2")]
    [InlineData("50,0.98|100,0.95|1600,0.7|400,0.72", "columns.stress=1", "columns.voidRatio=2")]
    [InlineData("stress (kPa),e|0.05,0.98|0.1,0.95|1.6,0.7|0.4,0.72", "columns.stress.unit=MPa")]
    [InlineData("stress (kPa);e|50;0.98|100;0.95|1.600;0.7|400;0.72", "columns.stress.decimal=,")]
    [InlineData("stress (kPa),S (mm)|50,0.2|100,0.3|1600,2.5|400,-0.2", "columns.settlement.restarts=true")]
    [InlineData("Sample,stress (kPa),e|A,50,0.8|A,100,0.7|B,50,0.98|B,100,0.95|B,1600,0.7|B,400,0.72", "select=B")]
    [InlineData("Load (N),e|9.8175,0.98|19.635,0.95|314.16,0.7|78.54,0.72", "diameter=50mm", "leverRatio=10")]
    [InlineData(
        "W (N),e|98.175,0.98|196.35,0.95|3141.6,0.7|785.4,0.72",
        "columns.stress=W",
        "columns.voidRatio=e",
        "diameter=5cm",
        "leverRatio=1"
    )]
    [InlineData("Load (lb),e|2.2071,0.98|4.4141,0.95|70.626,0.7|17.656,0.72", "diameter=50mm", "leverRatio=10")]
    public void Settings_settle_what_the_file_does_not(string text, params string[] settings) =>
        AssertTheTest(Lab.Csv(text, [.. settings, "height=20mm", "e0=1"]));

    [Theory]
    [InlineData("stress (kPa),ΔH (mm)|50,0.2|100,0.9|200,0.7|50,0.1", "sign-assumed")]
    [InlineData("stress (kPa),displacement (mm)|50,12.2|100,12.5|200,13", "zero-assumed")]
    public void Readings_that_hardly_fit_their_heading_get_a_warning(string text, string code) =>
        Assert.Equal([code], Lab.Csv(text).WarningCodes);

    [Fact]
    public void A_running_total_that_goes_back_under_a_higher_load_is_warned_of() =>
        Assert.Contains("restarts-assumed", Lab.Csv("stress (kPa),settlement (mm)|25,0.137|50,0.136|100,0.137|200,1.358|400,1.363").WarningCodes);

    [Fact]
    public void A_value_keeps_its_digits_line_and_column()
    {
        var end = Lab.Csv("Title||stress (kPa);e|50;0,980").Test.Increments[0].End;
        Assert.Equal(("0.980", new SourceLocation("log.csv", 4, 2)), (end.Typed!.Digits, end.Location));
    }

    [Fact]
    public void The_sheet_accounts_for_every_column_and_row()
    {
        string told = Lab.Csv("Site A|p (tsf),e,Remarks|1,0.9|# 2,0.85|4,0.8|Checked").HowRead;
        Assert.All(
            [
                "1 / p (tsf) / stress / tsf",
                "3 / Remarks / not used",
                "1 / Site A / above the header",
                "4 / # 2 0.85 / a comment",
                "6 / Checked / a note",
            ],
            row => Assert.Contains(row, told, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("hieght=20mm", "did you mean 'height'")]
    [InlineData("height", "--set height=20mm")]
    [InlineData("height=20", "needs a unit")]
    [InlineData("columns.stres=1", "did you mean 'stress'")]
    [InlineData("columns.stress=q", "the headings are")]
    [InlineData("sheet=Data", "not a workbook")]
    public void A_wrong_setting_is_blamed_on_the_command_line(string setting, string words)
    {
        var error = Lab.Csv("stress (kPa),e" + Voids, setting).Error;
        Assert.Contains(words, error.Message.ToString(), StringComparison.Ordinal);
        Assert.True(error.Location!.IsCommandLine);
    }
}
