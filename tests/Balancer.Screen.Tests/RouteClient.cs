using System.Net;
using System.Text.RegularExpressions;
using Balancer.Files;

namespace Balancer.Screen.Tests;

/// <summary>Sends requests to one route of a screen of its own, and notes which fields they had.</summary>
/// <param name="route">A method and a pattern. Its job is called fan, and its run is the second.</param>
internal sealed partial class RouteClient(string route) : IDisposable
{
    public const string JobPage = "/jobs/fan";

    private const string JobName = "fan";

    private readonly SortedSet<string> _sentFields = new(StringComparer.Ordinal);
    private Served _served;

    /// <summary>How much faster than life the bench runs. It counts only before the first use of the screen.</summary>
    public double TimeScale { get; set; } = 1000;

    public Served Served => _served ??= new Served(timeScale: TimeScale);

    public IEnumerable<string> SentFields => _sentFields;

    public Job Job => Served.Folder.Open(JobName).Job;

    /// <summary>The field that names the job as it is now.</summary>
    public string Version => $"version={Served.Folder.Open(JobName).Version}";

    private string Address =>
        route
            .Split(' ')[1]
            .Replace("{job}", JobName, StringComparison.Ordinal)
            .Replace("{run}", "2", StringComparison.Ordinal)
            .Replace("/{file?}", "", StringComparison.Ordinal);

    public void Dispose() => _served?.Dispose();

    /// <summary>Makes this the route's job, in place of any earlier one.</summary>
    public void Save(Job job)
    {
        string path = Path.Combine(Directory.CreateDirectory(Served.Folder.Path).FullName, $"{JobName}.toml");
        File.Delete(path);
        JobFile.Create(path, job);
    }

    /// <summary>Puts a file in the screen's folder of recordings or of models.</summary>
    public void Keep(string folder, string name, string contents)
    {
        DirectoryInfo kept = Directory.CreateDirectory(Path.Combine(Served.Folder.Path, folder));
        File.WriteAllText(Path.Combine(kept.FullName, name), contents);
    }

    public string Kept(string folder, string name) => File.ReadAllText(Path.Combine(Served.Folder.Path, folder, name));

    /// <summary>The fields are as in a query string.</summary>
    public Task<HttpResponseMessage> Send(string fields = "")
    {
        foreach (string field in fields.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            _sentFields.Add(Index().Replace(NameOf(field), "N"));
        }

        bool isGet = route.StartsWith("GET ", StringComparison.Ordinal);
        return isGet ? Served.Client.GetAsync($"{Address}?{fields}") : Served.Post(Address, fields);
    }

    public async Task<string> Read(string fields = "")
    {
        HttpResponseMessage reply = await Send(fields);
        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
        return await reply.Content.ReadAsStringAsync();
    }

    /// <summary>Returns where the reply leads.</summary>
    public async Task<string> Submit(string fields = "") => await Target(await Send(fields));

    /// <summary>Returns where the reply leads.</summary>
    public async Task<string> Upload(string field, string name, string contents)
    {
        _sentFields.Add(field);
        using var form = new MultipartFormDataContent { { new StringContent(contents), field, name } };
        return await Target(await Served.Client.PostAsync(Address, form));
    }

    /// <summary>Submits a change, which must first be refused with the wrong version of the job.</summary>
    public async Task<string> Change(string fields = "")
    {
        string before = Version;
        await AssertStatus(HttpStatusCode.Conflict, $"version=0&{fields}");
        Assert.Equal(before, Version);
        return await Submit($"{before}&{fields}");
    }

    public async Task AssertStatus(HttpStatusCode status, string fields) =>
        Assert.Equal(status, (await Send(fields)).StatusCode);

    /// <summary>Each change, made alone to the usual fields, must give another page.</summary>
    public Task AssertEachMatters(string usual, params string[] changes) => AssertEachMatters(Read, usual, changes);

    /// <summary>Each change, made alone to the usual fields, must give another outcome.</summary>
    public static async Task AssertEachMatters(Func<string, Task<string>> outcome, string usual, string[] changes)
    {
        string unchanged = await outcome(usual);
        Assert.Equal(unchanged, await outcome(usual));
        foreach (string change in changes)
        {
            var others = usual.Split('&').Where(field => NameOf(field) != NameOf(change));
            string changed = await outcome(string.Join('&', others.Append(change)));
            Assert.True(changed != unchanged, $"{change} had no effect.");
        }
    }

    private static async Task<string> Target(HttpResponseMessage reply)
    {
        string page = await reply.Content.ReadAsStringAsync();
        Assert.True(reply.StatusCode == HttpStatusCode.SeeOther, $"The reply was {reply.StatusCode}: {page}");
        return reply.Headers.Location.OriginalString;
    }

    private static string NameOf(string field) => field.Split('=')[0];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Index();
}
