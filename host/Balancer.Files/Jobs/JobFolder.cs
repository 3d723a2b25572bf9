namespace Balancer.Files;

/// <summary>The folder whose jobs a screen may list, read and change. No name reaches anything outside it.</summary>
public sealed class JobFolder(string path)
{
    private const string Extension = ".toml";
    private const int LongestName = 100;

    /// <summary>Windows takes these for devices, in any folder and with any extension.</summary>
    private static readonly string[] Devices =
    [
        "con",
        "prn",
        "aux",
        "nul",
        "conin$",
        "conout$",
        .. "0123456789¹²³".SelectMany(digit => new[] { $"com{digit}", $"lpt{digit}" }),
    ];

    public static string UsualPath =>
        System.IO.Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "balancer-jobs"
        );

    public string Path { get; } = System.IO.Path.GetFullPath(path);

    /// <summary>Newest first.</summary>
    public IEnumerable<(string Name, DateTime Changed)> List() =>
        from file in Directory.Exists(Path) ? new DirectoryInfo(Path).EnumerateFiles("*" + Extension) : []
        let name = System.IO.Path.GetFileNameWithoutExtension(file.Name)
        where IsPlain(name) && file.LinkTarget is null
        orderby file.LastWriteTimeUtc descending
        select (name, file.LastWriteTime);

    public bool Has(string name) => PathOf(name) is { } file && Disk.Real.Exists(file);

    public JobFile Open(string name) =>
        Has(name)
            ? JobFile.Open(PathOf(name)!)
            : throw new BadInputException(Say($"There is no job {Quoted(name)} in the jobs folder."));

    /// <summary>Returns the name that it got: the wanted one, made plain and different from the others.</summary>
    public string Create(string wanted, Job job) => Add(wanted, file => JobFile.Create(file, job));

    public string Import(string fileName, byte[] contents)
    {
        string last = fileName.Split('/', '\\')[^1];
        return Add(System.IO.Path.GetFileNameWithoutExtension(last), file => JobFile.Import(file, contents, last));
    }

    /// <summary>Letters, digits and dashes that any system takes for a file's name.</summary>
    public static string PlainStem(string wanted)
    {
        string stem = string.Join(
            '-',
            string.Concat(
                    wanted.Take(60).Select(letter => char.IsLetterOrDigit(letter) || letter == '_' ? letter : ' ')
                )
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );
        return IsPlain(stem) ? stem : "job";
    }

    private static bool IsPlain(string name) =>
        name.Length is > 0 and <= LongestName
        && name[0] != '.'
        && name[^1] is not ('.' or ' ')
        && !name.Any(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter))
        && !Devices.Contains(name.Split('.')[0].Trim().ToLowerInvariant());

    /// <summary>Null for a name that is not plain, or a link, which could lead anywhere.</summary>
    private string? PathOf(string name) =>
        IsPlain(name) && new FileInfo(System.IO.Path.Combine(Path, name + Extension)) is { LinkTarget: null } file
            ? file.FullName
            : null;

    private string Add(string wanted, Func<string, JobFile> create)
    {
        string stem = PlainStem(wanted);
        string name = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? stem : Invariant($"{stem}-{number}"))
            .First(each => PathOf(each) is { } file && !System.IO.Path.Exists(file));
        TextFile.Reading(PathOf(name)!, () => Disk.Real.CreateFolder(Path));
        create(PathOf(name)!);
        return name;
    }
}
