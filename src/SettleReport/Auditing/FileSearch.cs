using SettleReport.Input.Files;

namespace SettleReport.Auditing;

/// <summary>Looks for a trail's files by their size and digest. Their names come from a stranger, so they are never used as paths.</summary>
internal static class FileSearch
{
    private const int MostEntries = 20_000;

    private static readonly EnumerationOptions Nearby = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 2,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint | FileAttributes.Device,
    };

    /// <summary>A trail's own folder and the one above it, since a build writes to a folder beside its input by default.</summary>
    public static IReadOnlyList<string> Around(string trailPath)
    {
        var folder = new FileInfo(trailPath).Directory;
        return
        [
            .. new[] { folder, folder?.Parent }
                .OfType<DirectoryInfo>()
                .Where(place => place == folder || place.Parent is not null)
                .Select(place => place.FullName),
        ];
    }

    public static IEnumerable<InputFile> Find(IReadOnlyList<TrailFile> wanted, IReadOnlyList<string> folders)
    {
        // A pipe has no size, and would never finish being read.
        var sizes = wanted.Select(file => file.Size).Where(size => size is > 0 and <= InputFiles.LargestFile).ToHashSet();
        var digests = wanted.Select(file => file.Sha256).ToHashSet();
        return folders
            .Where(Directory.Exists)
            .SelectMany(folder => new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Nearby).Take(MostEntries))
            .TakeWhile(_ => digests.Count > 0)
            .OfType<FileInfo>()
            .Select(file => Read(file, sizes))
            .OfType<InputFile>()
            .Where(file => digests.Remove(file.Sha256));
    }

    private static InputFile? Read(FileInfo file, HashSet<long> sizes)
    {
        try
        {
            return sizes.Contains(file.Length) ? new(file.Name, File.ReadAllBytes(file.FullName)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
