using System.Globalization;

namespace SettleReport.Tests;

/// <summary>Writes a valid site of any shape, model and mixture of units, the same for the same seed.</summary>
internal sealed class RandomSite(int seed)
{
    private readonly Random random = new(seed);

    public static string Json(int seed) => new RandomSite(seed).Site();

    private string Site()
    {
        string stress = Pick("boussinesq", "boussinesq", "westergaard", "2:1");
        string[] shapes =
            stress == "2:1" ? ["fill", "circle", "rectangle", "strip"] : ["fill", "circle", "rectangle", "strip", "embankment", "polygon"];
        string water = Pick("\"none\"", Length(0.5, 6), Length(-2, -0.5), $"{Length(0.5, 2)}, \"finalWaterTable\": {Length(2.5, 6)}");
        return $$"""
            {
              "units": "{{Pick("SI", "US")}}",
              "ground": { "waterTable": {{water}}, "layers": [{{Sand()}}, {{Many(2, () => random.Next(4) == 0 ? Sand() : Clay())}}] },
              "loads": [{{Many(2, () => Load(Pick(shapes)))}}],
              "points": [{ "id": "origin" }, { "id": "other", "x": {{Length(-6, 6)}}, "y": {{Length(-6, 6)}} }],
              "analysis": {
                "stress": "{{stress}}", "sublayers": {{Pick("1", "2", "3")}}, "designLife": "50 yr", "times": ["{{Number(
                1,
                30
            )}} month"], "stressDepths": [{{Length(0.3, 2)}}]
              },
              "limits": { "total": "2 in", "distortion": "1/300" }
            }
            """;
    }

    private string Sand() =>
        $$"""
            { "thickness": {{Length(2.5, 5)}}, "unitWeight": {{Weight(16, 18)}}, "saturatedUnitWeight": {{Weight(19, 21)}}, "E": {{Stress(
                1e4,
                8e4
            )}}, "poisson": {{Number(0.15, 0.4)}} }
            """;

    private string Clay()
    {
        string model = Pick(
            $"\"Cc\": {Number(0.2, 0.6)}, \"Cr\": {Number(0.02, 0.08)}",
            $"\"liquidLimit\": {Number(35, 80)}, \"CrOverCc\": 0.15",
            $"\"compressionRatio\": {Number(0.1, 0.2)}, \"recompressionRatio\": {Number(0.01, 0.03)}",
            $"\"mv\": \"{Number(0.2, 1)} m2/MN\", \"mvr\": \"{Number(0.001, 0.004)} ft2/kip\""
        );
        string history = Pick("", $"\"OCR\": {Number(1, 3)},", $"\"POP\": {Stress(5, 80)},", $"\"sigmaP\": {Stress(40, 200)},");
        string phases = Pick(
            $"\"unitWeight\": {Weight(15, 20)}, \"e0\": {Number(0.7, 1.6)}",
            $"\"waterContent\": \"{Number(25, 60)} %\", \"Gs\": 2.7"
        );
        string cv = Pick($"{Number(0.5, 9)} m2/yr", $"{Number(1, 9)} mm2/min", $"{Number(0.02, 0.3)} ft2/day", $"{Number(1, 9)}e-4 cm2/s");
        return $$"""{ "thickness": {{Length(1, 7)}}, {{phases}}, {{model}}, {{history}} "Eu": {{Stress(5e3, 3e4)}}, "cv": "{{cv}}", "Calpha": {{Number(0.004, 0.02)}} }""";
    }

    private string Load(string shape)
    {
        string geometry = shape switch
        {
            "circle" => $"\"diameter\": {Length(2, 12)},",
            "rectangle" => $"\"width\": {Length(1, 8)}, \"length\": {Length(1, 8)}, \"rotation\": \"{Pick("0", Number(-90, 90))} deg\",",
            "strip" => $"\"width\": {Length(1, 5)},",
            "embankment" => $"\"crestWidth\": {Length(3, 12)}, \"slopeWidth\": [{Length(2, 8)}, {Pick("\"0 m\"", Length(2, 8))}],",
            "polygon" =>
                $"\"vertices\": [[{Length(-5, -1)}, {Length(-5, -1)}], [{Length(1, 5)}, {Length(-5, -1)}], [\"0 m\", {Length(1, 5)}]],",
            _ => "",
        };
        string place = Pick("", $"\"x\": {Length(-4, 4)},") + Pick("", $"\"depth\": {Length(0.3, 1.5)}, \"subtractOverburden\": true,");
        return $$"""{ "shape": "{{shape}}", {{geometry}} {{place}} "pressure": {{Stress(70, 250)}} }""";
    }

    private string Length(double least, double most) => In(least, most, ("m", 1), ("m", 1), ("ft", 0.3048), ("cm", 0.01));

    private string Stress(double least, double most) =>
        In(least, most, ("kPa", 1), ("MPa", 1000), ("psf", 0.04788), ("tsf", 95.76), ("kg/cm2", 98.07));

    private string Weight(double least, double most) => In(least, most, ("kN/m3", 1), ("pcf", 0.1571));

    private string In(double least, double most, params (string Name, double Size)[] units)
    {
        var (name, size) = Pick(units);
        return $"\"{Number(least / size, most / size)} {name}\"";
    }

    private string Number(double least, double most) =>
        double.Parse(
                (least + (random.NextDouble() * (most - least))).ToString("G3", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            )
            .ToString(CultureInfo.InvariantCulture);

    private string Many(int most, Func<string> write) =>
        string.Join(", ", Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => write()));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
