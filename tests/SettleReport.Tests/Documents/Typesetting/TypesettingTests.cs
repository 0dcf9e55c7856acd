using RaTeX;
using SettleReport.Documents.Fonts;
using SettleReport.Documents.Typesetting;

namespace SettleReport.Tests.Documents.Typesetting;

public class TypesettingTests
{
    private const double Width = 44;

    private static readonly string Sum = string.Join(" + ", Enumerable.Range(100, 100));
    private static readonly string PrintedSum = string.Join('+', Enumerable.Range(100, 100));

    private readonly Typesetter typesetter = new(new FontSet(null, Assert.Fail));

    [Theory]
    [InlineData("S", "S")]
    [InlineData(@"2 \times \left(S\right)^2", "2×(S)2")]
    [InlineData(@"\frac{S}{3 - 4}", "(S)/(3−4)")]
    [InlineData(@"\frac{1}{S}", "1/(S)")]
    [InlineData(@"6 \div \frac{S}{3}", "6÷[(S)/3]")]
    [InlineData(@"\sqrt{S}", "(S)1/2")]
    [InlineData(@"\ln\sqrt{S}", "ln[(S)1/2]")]
    public void A_long_equation_breaks_at_full_size_and_keeps_its_meaning(string tex, string expected)
    {
        var row = tex.Replace("S", Sum, StringComparison.Ordinal);
        var lines = new EquationBreaker(typesetter).Lines($@"\begin{{aligned}} x &= {row} \\[2pt] &= 5 \end{{aligned}}", Width);

        Assert.Equal($"x={expected.Replace("S", PrintedSum, StringComparison.Ordinal)}=5", string.Concat(lines.Select(Text)));
        Assert.All(lines.SelectMany(line => line.Parts), part => Assert.True(part.Scale == 1 && part.Left + part.Box.Width <= Width));
        Assert.All(lines.Skip(1), line => Assert.Contains(Text(line)[0], "+=/"));
        Assert.Equal(lines[0].Parts[1].Left, lines[^1].Parts[0].Left);
    }

    [Theory]
    [InlineData(@"a \times b - c = d", @"a \times b - c ", "{}= d")]
    [InlineData(@"-a \times -b + (c + d)", @"-a \times -b ", "{}+ (c + d)")]
    [InlineData(@"2 \times 10^{-3} \times x^-", @"2 \times 10^{-3} ", @"{}\times x^-")]
    [InlineData(@"\left(a + b\right) \cdot \text{c + d}", @"\left(a + b\right) ", @"{}\cdot \text{c + d}")]
    public void The_cut_is_at_the_loosest_binary_operator(string tex, string first, string second) =>
        Assert.Equal([first, second], TexCutter.AtOperators(tex));

    [Fact]
    public void A_sum_of_thousands_of_terms_is_set()
    {
        var lines = new EquationBreaker(typesetter).Lines(string.Join(" + ", Enumerable.Repeat(@"1\,\mathrm{m}", 5000)), Width);
        Assert.Equal(string.Join('+', Enumerable.Repeat("1m", 5000)), string.Concat(lines.Select(Text)));
    }

    [Theory]
    [InlineData(@"h &= a \\ &= 6 \\ &= 3", 20, "h=a=6=3")]
    [InlineData(@"h &= a \\ &= 6 \\ &= 3", 5, "h=a|=6|=3")]
    [InlineData(@"h &= a \\ n &= 2", 20, "h=a|n=2")]
    public void Only_a_chain_of_equalities_that_fits_is_written_across_one_line(string rows, double width, string expected)
    {
        var lines = new EquationBreaker(typesetter).CompactLines($@"\begin{{aligned}} {rows} \end{{aligned}}", width);
        Assert.Equal(expected, string.Join('|', lines.Select(Text)));
    }

    [Fact]
    public void What_cannot_break_is_scaled_to_fit()
    {
        var part = Assert.Single(Assert.Single(new EquationBreaker(typesetter).Lines(new string('7', 200), Width)).Parts);
        Assert.Equal(Width / 100, part.Scale, 1e-9); // A digit is half an em.
    }

    [Theory]
    [InlineData(@"\frac{#.## \times ##^{-#}}{\sqrt{#.#}}\log_{##}\left(\frac{###\,\mathrm{kPa}}{x_#^#}\right)")]
    [InlineData(@"\sqrt[#]{#} + \text{layer #} + f^{#}#")]
    [InlineData(@"#\hspace{#em}\mathit{##}\mathbf{#}")]
    [InlineData(@"\hat{#}\phantom{#}#")]
    public void Formulas_that_differ_only_in_digits_are_laid_out_as_RaTeX_would(string pattern)
    {
        var random = new Random(11);
        for (var round = 0; round < 30; round++)
        {
            var tex = string.Concat(pattern.Select(letter => letter == '#' ? (char)('0' + random.Next(10)) : letter));
            var (expected, box) = (Ratex.ParseAndLayout(tex), typesetter.Typeset(tex, display: true));

            Assert.Equal((expected.Width, expected.Height, expected.Depth), (box.Width, box.Ascent, box.Descent));
            Assert.Equal(
                expected
                    .Items.OfType<GlyphPathItem>()
                    .Select(glyph => ((int)glyph.CodePoint, (float)glyph.X, (float)(glyph.Y - expected.Height))),
                box.Glyphs.Select(glyph => (glyph.CodePoint, glyph.X, glyph.Y))
            );
        }
    }

    [Theory]
    [InlineData("{", "}")]
    [InlineData(@"\left(", @"\right)")]
    [InlineData(@"\sqrt ", "")]
    [InlineData(@"\def\a{{\a}}\a", "")]
    [InlineData(@"\color{red}", "")]
    [InlineData(@"\begin{alignat}{999999999}", @"\end{alignat}")]
    public void TeX_that_would_exhaust_the_native_stack_or_memory_is_refused(string open, string close) =>
        Assert.Throws<FormatException>(() =>
            typesetter.Typeset(
                string.Concat(Enumerable.Repeat(open, 9000)) + "x" + string.Concat(Enumerable.Repeat(close, 9000)),
                display: true
            )
        );

    private static string Text(EquationLine line) =>
        string.Concat(line.Parts.SelectMany(part => part.Box.Glyphs).Select(glyph => (char)glyph.CodePoint));
}
