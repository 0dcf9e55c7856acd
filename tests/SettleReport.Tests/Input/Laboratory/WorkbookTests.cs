using System.IO.Compression;
using SettleReport.Input.Tables;

namespace SettleReport.Tests.Input.Laboratory;

/// <summary>The workbooks beside this file hold invented readings; xlwt and openpyxl wrote them.</summary>
public class WorkbookTests
{
    internal static Lab Open(string name, params string[] settings) =>
        new(
            name,
            File.ReadAllBytes(Path.Combine(Workspace.Repository, "tests", "SettleReport.Tests", "Input", "Laboratory", name)),
            settings
        );

    [Theory]
    [InlineData("sheets.xls", "sheet=Durations")]
    [InlineData("sheets.xls", "sheet=3")]
    [InlineData("sheets.xlsx", "sheet=durations")]
    [InlineData("sheets.xlsx", "sheet=Clock")]
    [InlineData("increments.xlsx", "height=20mm", "e0=1")]
    public void Durations_dates_and_percentages_are_read_from_their_cells(string name, params string[] settings)
    {
        var lab = Open(name, settings);
        Lab.AssertIncrements(lab.Sheet, "e", [0.96, 0.88]);
        Assert.All(lab.Test.Increments, increment => Assert.Equal([0, 15, 90_000], increment.Readings!.Seconds));
        Assert.Empty(lab.WarningCodes);
    }

    [Fact]
    public void Of_several_sheets_with_readings_the_first_is_read_with_a_warning()
    {
        var test = Open("sheets.xls").Test;
        Assert.Contains("'Durations' is read, and not 'Clock'", Assert.Single(test.Warnings).Message.ToString(), StringComparison.Ordinal);
        Assert.Equal(new SourceLocation("sheets.xls", 7, 4), test.Increments[0].End.Location);
    }

    [Fact]
    public void A_misspelt_sheet_gets_a_suggestion() =>
        Assert.Contains("did you mean 'Clock'", Open("sheets.xlsx", "sheet=Clok").Error.Message.ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Assert.Contains(
            "cannot be opened",
            new Lab("cut.xlsx", Open("sheets.xlsx").Content[..900]).Error.Message.ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_workbook_that_unpacks_hugely_is_refused()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (int count = 0; count <= TableLimits.UnpackedMegabytes; count++)
            {
                entry.Write(megabyte);
            }
        }

        Assert.Contains("when unpacked", new Lab("huge.xlsx", packed.ToArray()).Error.Message.ToString(), StringComparison.Ordinal);
    }
}
