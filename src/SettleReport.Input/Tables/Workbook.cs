using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace SettleReport.Input.Tables;

/// <summary>Reads .xlsx and .xls. A cell becomes the text that a person would type for it, so that one reader serves both kinds of file.</summary>
internal static class Workbook
{
    /// <summary>Formatted cells that are empty take time but no memory, so more of them are allowed.</summary>
    private const int LargestRange = 5 * TableLimits.Cells;

    public static IReadOnlyList<Grid> Read(InputFile file)
    {
        var whole = new SourceLocation(file.Name);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CheckUnpackedSize(file);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Content, writable: false));
            var grids =
                reader.ResultsCount <= TableLimits.Sheets
                    ? new List<Grid>()
                    : throw TableLimits.Exceeded(whole, TableLimits.Sheets, "sheets");
            long range = 0;
            do
            {
                range += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                if (reader.RowCount > TableLimits.Rows || range > LargestRange || grids.Sum(grid => grid.CellCount) > TableLimits.Cells)
                {
                    throw TableLimits.Exceeded(whole, TableLimits.Cells, "cells");
                }

                grids.Add(ReadSheet(file.Name, grids.Count + 1, reader));
            } while (reader.NextResult());
            return grids;
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library has no one exception for a damaged file.
            throw new InputException(
                whole,
                "this workbook cannot be opened: it is damaged, has a password, or is not Excel's; save it again as .xlsx or CSV"
            );
        }
    }

    private static void CheckUnpackedSize(InputFile file)
    {
        if (file.Content[0] == 'P')
        {
            using var archive = new ZipArchive(new MemoryStream(file.Content, writable: false));
            if (archive.Entries.Sum(entry => (double)entry.Length) > TableLimits.UnpackedMegabytes * 1024.0 * 1024)
            {
                throw TableLimits.Exceeded(new(file.Name), TableLimits.UnpackedMegabytes, "MB when unpacked");
            }
        }
    }

    private static Grid ReadSheet(string file, int number, IExcelDataReader reader)
    {
        var grid = new Grid(file)
        {
            Sheet = reader.Name ?? "",
            SheetNumber = number,
            Format = $"the sheet {Grid.Quote(reader.Name ?? "")} of a workbook",
        };
        for (int line = 1; reader.Read(); line++)
        {
            int width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1))
            {
                width--;
            }

            for (int column = 0; column < width; column++)
            {
                grid.Add(Text(reader, column), line);
            }

            grid.EndRow(line);
        }

        return grid;
    }

    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => "",
            double number when IsPercent(reader.GetNumberFormatString(column)) => Digits(100 * number) + "%",
            double number => Digits(number),
            TimeSpan duration => Duration(duration),

            // A time with no date counts from the workbook's day zero.
            DateTime { Year: <= 1900 } time => Duration(time - new DateTime(1899, 12, 31)),
            DateTime { Year: 1904 } time => Duration(time - new DateTime(1904, 1, 1)),
            DateTime time => time.ToString(
                time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF",
                CultureInfo.InvariantCulture
            ),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>A quoted or escaped sign is only a label, and does not scale the number.</summary>
    private static bool IsPercent(string? format) => format is not null && format.Contains('%') && !format.AsSpan().ContainsAny('"', '\\');

    /// <summary>Fifteen figures, as a spreadsheet shows at most.</summary>
    private static string Digits(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    private static string Duration(TimeSpan time)
    {
        var rounded = TimeSpan.FromMilliseconds(Math.Round(time.TotalMilliseconds));
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{(long)rounded.TotalHours}:{rounded.Minutes:00}:{rounded.Seconds + (rounded.Milliseconds / 1000.0):00.###}"
        );
    }
}
