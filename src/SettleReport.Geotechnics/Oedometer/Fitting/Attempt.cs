namespace SettleReport.Geotechnics.Oedometer.Fitting;

/// <summary>What a construction found, or else why the readings cannot support it, as a clause that follows "because".</summary>
internal readonly record struct Attempt<T>(T? Found, string? Obstacle)
    where T : class
{
    public static implicit operator Attempt<T>(T found) => new(found, null);

    public static implicit operator Attempt<T>(string obstacle) => new(null, obstacle);
}
