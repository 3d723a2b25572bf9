namespace Balancer.Files;

/// <summary>Files of one kind that the screen keeps beside its jobs. No name reaches anything outside it.</summary>
public sealed class SideFolder
{
    private readonly string _path;
    private readonly string[] _extensions;
    private readonly Action<string> _check;

    private SideFolder(JobFolder jobs, string name, string[] extensions, Action<string> check) =>
        (_path, _extensions, _check) = (Path.Combine(jobs.Path, name), extensions, check);

    public static SideFolder Recordings(JobFolder jobs) =>
        new(jobs, "recordings", [".csv", ".wav", ".xlsx", ".xls"], path => SampleTable.Of(path));

    public static SideFolder Models(JobFolder jobs) => new(jobs, "models", [".toml"], path => ModelFile.Read(path));

    /// <summary>Newest first.</summary>
    public IReadOnlyList<string> List() =>
        [
            .. from file in Directory.Exists(_path) ? new DirectoryInfo(_path).EnumerateFiles() : []
            where file.LinkTarget is null && file.Extension != ".tmp"
            orderby file.LastWriteTimeUtc descending
            select file.Name,
        ];

    public string PathOf(string name) =>
        List().Contains(name)
            ? Path.Combine(_path, name)
            : throw new BadInputException(Say($"There is no file {Quoted(name)} in {Path.GetFileName(_path)}."));

    /// <summary>Returns the name that it got. A file that cannot be read is not kept.</summary>
    public string Add(string wanted, Action<string> write)
    {
        string last = wanted.Split('/', '\\')[^1],
            stem = JobFolder.PlainStem(Path.GetFileNameWithoutExtension(last));
        string extension = _extensions.FirstOrDefault(
            known => last.EndsWith(known, StringComparison.OrdinalIgnoreCase),
            _extensions[0]
        );
        string name = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? stem + extension : Invariant($"{stem}-{number}{extension}"))
            .First(each => !Path.Exists(Path.Combine(_path, each)));
        string path = Path.Combine(_path, name);
        TextFile.Reading(path, () => Disk.Real.CreateFolder(_path));
        write(path);
        try
        {
            _check(path);
            return name;
        }
        catch (BadInputException problem)
        {
            File.Delete(path);
            throw new BadInputException(problem.Phrase.Replace(path, last));
        }
    }
}
