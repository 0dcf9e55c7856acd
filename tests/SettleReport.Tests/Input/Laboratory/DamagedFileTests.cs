using System.Text;
using SettleReport.Tests.Input.Ags;

namespace SettleReport.Tests.Input.Laboratory;

/// <summary>Seeded damage to good files. Each must be read into finite numbers, or be refused with a place.</summary>
public class DamagedFileTests
{
    private const int Rounds = 150;

    private static readonly string[] Pieces =
    [
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\"",
        "#",
        "-",
        ".",
        ":",
        "/",
        "(",
        ")",
        "%",
        "0",
        "9",
        "e",
        "1e308",
        "1e-320",
        "¼",
        "σ",
        "kPa",
        "mm",
        "time",
        "stress",
        "Load: 5 kPa\n",
        "12:00",
        "2026-01-01",
        "\0",
        "\uFEFF",
        "*",
        "=",
        "height",
        "initial",
        ",,",
        "\n\n",
        "sample",
        "\"<CONT>\",",
        "99999999999999999999",
    ];

    [Theory]
    [InlineData("a.csv", "Height: 20 mm\ne0,1.1\nstress (kPa),settlement (mm)\n0,0\n50,0.2\n100,\"0,5\"\n200,1.1\n50,0.9\nEnd")]
    [InlineData(
        "a.csv",
        "No;Date;Time;Load;Dial\n;;;kg;div\n1;1/2/26;9:00;1;500\n;;9:01;;490\n;2/2/26;9:00;;480\n2;;9:05;2;480\n;;9:06;;460\n;;9:30;;450"
    )]
    [InlineData("a.csv", ",Stress (kPa)\nTime (min),50,100\n0,0,0.4\n1/4,0.1,0.6\n4,0.3,")]
    [InlineData("a.txt", "Load: 50 kPa\nt (s) dial (mm)\n0 1\n6 1.1\n\nLoad: 100 kPa\nt (s) dial (mm)\n0 1.1\n6 1.3")]
    [InlineData(
        "a.csv",
        "sample,stress (kPa),time,h (mm),e\nA,50,0:00:00,20,1\nA,50,0:01:00,19.8,0.98\nA,99,0:00:00,19.8,0.98\nA,99,0:01:00,19,0.9"
    )]
    [InlineData("a.ags", AgsTests.Four)]
    [InlineData("a.ags", AgsTests.Three)]
    public void Damaged_text_is_read_or_refused(string name, string text)
    {
        var random = new Random(text.Length);
        for (int round = 0; round < Rounds; round++)
        {
            string damaged = text;
            for (int edits = random.Next(1, 5); edits > 0; edits--)
            {
                int at = random.Next(damaged.Length + 1),
                    cut = Math.Min(damaged.Length - at, random.Next(3) == 0 ? random.Next(25) : random.Next(2));
                damaged = damaged.Remove(at, cut).Insert(at, random.Next(4) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
            }

            Check(new(name, Encoding.UTF8.GetBytes(damaged)), damaged);
        }
    }

    [Theory]
    [InlineData("sheets.xls")]
    [InlineData("sheets.xlsx")]
    public void A_damaged_workbook_is_read_or_refused(string name)
    {
        var random = new Random(7);
        for (int round = 0; round < Rounds / 10; round++)
        {
            var lab = WorkbookTests.Open(name);
            lab.Content[random.Next(lab.Content.Length)] = (byte)random.Next(256);
            Check(lab, $"round {round}");
        }
    }

    private static void Check(Lab lab, string what)
    {
        try
        {
            foreach (var increment in lab.Tests.SelectMany(test => test.Increments))
            {
                double[] seconds = increment.Readings?.Seconds ?? [],
                    readings = increment.Readings?.Readings ?? [];
                Assert.All([increment.Load?.Si ?? 0, increment.End.Si, .. seconds, .. readings], number =>
                    Assert.True(double.IsFinite(number))
                );
                Assert.Equal(seconds.Select(Math.Abs).Order(), seconds);
            }
        }
        catch (InputException refusal)
        {
            Assert.All(refusal.Errors, error => Assert.NotNull(error.Location));
        }
        catch (Exception fault)
        {
            Assert.Fail($"{what}\n{fault}");
        }
    }
}
