namespace SettleReport;

/// <summary>
/// Writes a set of files whole or not at all. Each is staged beside its place, and all are then swapped in; whatever fails,
/// the earlier output is left as it was. Files may be added from several threads.
/// </summary>
internal sealed class OutputTransaction(string folder, IEnumerable<string> inputs) : IDisposable
{
    private readonly string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
    private readonly string staging = Path.Combine(Path.GetFullPath(folder), $".settlereport-{Path.GetRandomFileName()}");
    private readonly HashSet<string> protectedPaths = new(inputs.Select(RealPath), StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, string> staged = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool folderExisted = Directory.Exists(folder);

    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Add(OutputFile file)
    {
        string target = Path.GetFullPath(Path.Combine(root, file.Path));
        if (Path.GetRelativePath(root, target).Split(Path.DirectorySeparatorChar)[0] == ".." || Path.IsPathRooted(file.Path))
        {
            throw new InputException(null, $"'{file.Path}' would lie outside the output folder");
        }

        if (File.Exists(target) && protectedPaths.Contains(RealPath(target)))
        {
            throw new InputException(null, $"the output '{file.Path}' would overwrite an input; choose another folder with -o");
        }

        string temporary;
        lock (staged)
        {
            temporary = Path.Combine(staging, $"{staged.Count}.new");
            if (!staged.TryAdd(target, temporary))
            {
                throw new InputException(null, $"two outputs are both named '{file.Path}'; rename one of their sources");
            }
        }

        Attempt(target, () =>
        {
            Directory.CreateDirectory(staging);
            File.WriteAllBytes(temporary, file.Content);
        });
    }

    public void Commit()
    {
        var undo = new Stack<Action>();
        try
        {
            foreach (var (target, temporary) in staged)
            {
                Attempt(target, () => Swap(target, temporary, undo));
            }
        }
        catch (InputException)
        {
            while (undo.TryPop(out var reverse))
            {
                Attempt(root, reverse);
            }

            throw;
        }
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(staging, recursive: true);
            if (!folderExisted && !Directory.EnumerateFileSystemEntries(root).Any())
            {
                Directory.Delete(root);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Nothing was staged, or the folder is not ours to tidy; the outputs are sound either way.
        }
    }

    private static void Swap(string target, string temporary, Stack<Action> undo)
    {
        string place = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(place))
        {
            Directory.CreateDirectory(place);
            undo.Push(() => Directory.Delete(place));
        }

        if (File.Exists(target))
        {
            // Opening it for writing finds a lock or a read-only mark that a rename would pass over.
            File.Open(target, FileMode.Open, FileAccess.Write, FileShare.Read).Dispose();
            File.Replace(temporary, target, temporary + ".old");
            undo.Push(() => File.Move(temporary + ".old", target, overwrite: true));
        }
        else
        {
            File.Move(temporary, target);
            undo.Push(() => File.Delete(target));
        }
    }

    private static void Attempt(string target, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                null,
                $"cannot write '{target}' ({error.Message.Split(" : '")[0].TrimEnd('.')}); "
                    + $"close any program that has it open, make room, or choose another folder with -o. The earlier output is unchanged"
            );
        }
    }

    /// <summary>Follows links, so that two ways to one file compare equal.</summary>
    private static string RealPath(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is not null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? target.FullName
            : entry.FullName;
    }
}
