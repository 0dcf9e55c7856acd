using System.Globalization;
using System.Text;
using SettleReport.Input.Files;
using SettleReport.Input.Tables;

namespace SettleReport.Tests.Input.Tables;

public class TableTests
{
    private static Grid Read(string text) => TableFile.Read(new("table.csv", Encoding.UTF8.GetBytes(text)))[0];

    private static TimeColumn Times(params string[] cells)
    {
        var table = HeadedTable.At(Read("time;x\n" + string.Join('\n', cells.Select(cell => cell + ";1"))), 0);
        return TimeColumn.Read(table.Grid, table.Rows(), 0, null);
    }

    [Theory]
    [InlineData("utf-8", false, "Höhe σ")]
    [InlineData("utf-8", true, "Höhe σ")]
    [InlineData("utf-16", true, "Höhe σ")]
    [InlineData("utf-16", false, "Höhe σ")]
    [InlineData("utf-16", false, "σ,e\n1,2")]
    [InlineData("utf-16BE", true, "Höhe σ")]
    [InlineData("utf-32", true, "Höhe σ")]
    [InlineData("windows-1252", false, "Pressão, tensão, Höhe (kN/m²) €")]
    [InlineData("windows-1251", false, "Давление, кПа")]
    public void Text_is_decoded(string name, bool hasMark, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Assert.Equal(text, TextDecoder.Decode([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Text);
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_the_rest() => Assert.Equal("σ² 20°", TextDecoder.Decode([.. "σ² 20"u8, 0xB0]).Text);

    [Theory]
    [InlineData("1,234.50", "1234.50")]
    [InlineData("1.234,50", "1234.50")]
    [InlineData("1\u00a0234,5", "1234.5")]
    [InlineData("1'234", "1234")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("0,125", "0.125")]
    [InlineData("+.5", "0.5")]
    [InlineData("−2,5E-03", "-2.5e-03")]
    [InlineData("(4)", "-4")]
    [InlineData("4-", "-4")]
    [InlineData("-0.00", "0.00")]
    [InlineData("2¼", "2.25")]
    [InlineData("1/8", "0.125")]
    [InlineData("１２.５", "12.5")]
    public void A_number_keeps_its_digits(string cell, string digits)
    {
        Assert.True(Numeral.TryScan(cell, out var numeral));
        Assert.Equal((digits, 0), (numeral.Digits('.'), numeral.Rest.Length));
    }

    [Theory]
    [InlineData("1.2.3")]
    [InlineData("1,23,4")]
    [InlineData("12 34")]
    [InlineData("1/0")]
    [InlineData("2-3")]
    [InlineData("NaN")]
    [InlineData("-")]
    public void What_only_looks_like_a_number_is_none(string cell) => Assert.False(CellValue.IsNumber(cell));

    [Fact]
    public void Numbers_come_back_in_any_local_style()
    {
        (string Point, string Group)[] styles = [(".", ""), (".", ","), (",", ""), (",", "."), (",", " "), (".", "'")];
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            var (style, mark) = (styles[random.Next(styles.Length)], ";\t,"[random.Next(3)]);
            int[] hundredths =
            [
                .. Enumerable.Range(0, random.Next(1, 8)).Select(_ => random.Next(-99_999_999, 99_999_999) >> random.Next(24)),
            ];
            var format = new NumberFormatInfo { NumberDecimalSeparator = style.Point, NumberGroupSeparator = style.Group };
            var grid = Read(
                $"a{mark}b\n" + string.Join('\n', hundredths.Select(number => $"7{mark}\"{(number / 100m).ToString("N2", format)}\""))
            );
            Assert.Equal(
                hundredths.Select(number => number / 100.0),
                new NumberColumn(grid, HeadedTable.At(grid, 0).Rows(), 1, Unit.One).Si
            );
        }
    }

    [Fact]
    public void Rows_know_their_lines_past_empty_rows_and_broken_cells()
    {
        var grid = Read("sep=;\r\n\"two\nlines\";b\r\n\r\n;;\r1;2\n");
        Assert.Equal([2, 6], Enumerable.Range(0, grid.RowCount).Select(grid.Line));
    }

    [Theory]
    [InlineData("Name;Id\nA, B;007\nC, D;008", "A, B", "007")]
    [InlineData("Name,Id\nA B,007\nC D,008", "A B", "007")]
    [InlineData("Name\nA, B\nC, D", "A, B", "")]
    public void A_table_of_words_stays_text(string text, string name, string id) =>
        Assert.Equal((name, id), (Read(text).Text(1, 0), Read(text).Text(1, 1)));

    [Theory]
    [InlineData("2026-03-28T23:00:00Z", "2026-03-29T03:00:00+02:00", 2)]
    [InlineData("31/01/2026", "01/02/2026", 24)]
    [InlineData("1/31/2026 11:30 PM", "2/1/2026 12:30 AM", 1)]
    [InlineData("01.02.26", "02.02.26", 24)]
    [InlineData("28 Feb 2028", "Mar 1, 2028", 48)]
    [InlineData("0:30:00", "1.02:30:00", 26)]
    [InlineData("30:00", "1:00:00", 0.5)]
    [InlineData("30 min", "1 day", 23.5)]
    public void Times_are_read_in_their_own_form(string from, string to, double hours)
    {
        double[] seconds = Times(from, to).Seconds;
        Assert.Equal(hours, (seconds[1] - seconds[0]) / 3600, 1e-9);
    }

    [Fact]
    public void Dates_that_fit_both_orders_are_refused() =>
        Assert.Contains(
            "day or the month",
            Assert.Throws<InputException>(() => Times("01/02/2026", "01/03/2026")).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("1\n", TableLimits.Rows + 1, "lines")]
    [InlineData("1,", TableLimits.Columns + 1, "columns")]
    [InlineData("x", TableLimits.CellLength + 1, "characters in a cell")]
    [InlineData(",", TableLimits.LineLength + 1, "characters in a line")]
    [InlineData("<html>", 1, "neither a table")]
    public void A_file_past_a_limit_is_refused(string piece, int count, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => Read(new StringBuilder().Insert(0, piece, count).ToString())).Message,
            StringComparison.Ordinal
        );
}
