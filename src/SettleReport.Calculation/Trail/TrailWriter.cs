using System.Text.Encodings.Web;
using System.Text.Json;

namespace SettleReport.Calculation;

/// <summary>Writes a sheet's trail as JSON.</summary>
internal static class TrailWriter
{
    public static byte[] Write(Sheet sheet, Recipe recipe, IReadOnlyList<InputFile> inputs, IReadOnlyList<InputFile> templates)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", 1);
            json.WriteStartObject("results");
            foreach (var (id, value) in sheet.Results)
            {
                json.WriteStartObject(id);
                json.WriteNumber("value", value.Si);
                json.WriteString("unit", SiUnit(value.Dimension));
                json.WriteEndObject();
            }

            json.WriteEndObject();
            json.WriteStartArray("checks");
            foreach (var check in sheet.Checks)
            {
                json.WriteStartObject();
                json.WriteString("kind", check.Kind == CheckKind.Claim ? "claim" : "limit");
                json.WriteString("result", check.Result);
                json.WriteBoolean("passed", check.Passed);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteStartArray("warnings");
            foreach (var warning in sheet.Warnings)
            {
                json.WriteStartObject();
                json.WriteString("code", warning.Code);
                json.WriteString("message", warning.Message.ToString());
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return stream.ToArray();
    }

    private static string SiUnit(Dimension dimension) =>
        dimension == Dimension.OfStress.Pow(-1) ? "1/Pa" : (CoherentUnits.Metric with { Stress = Unit.Of("Pa") }).For(dimension).Text;
}
