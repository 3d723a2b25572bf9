using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Balancer.App.Tests;

/// <summary>Holds the projects to the table in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private static readonly Dictionary<string, Project> Documented = ReadTable();

    public static TheoryData<string> Projects => [.. Documented.Keys];

    [Fact]
    public void Every_project_is_in_the_table()
    {
        var projects =
            from folder in new[] { "host", "shared", "firmware" }
            from path in Directory.GetFiles(Repository.PathOf(folder), "*.csproj", SearchOption.AllDirectories)
            where !path.Contains("NanoCheck")
            select ShortName(path);
        Assert.Equal(Documented.Keys.Order(), projects.Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_refers_only_to_those_in_its_row(string name)
    {
        Project project = Documented[name];
        var file = XDocument.Load(Repository.PathOf($"{project.Folder}/Balancer.{name}.csproj"));
        var referred = file.Descendants("ProjectReference").Attributes("Include").Select(path => ShortName(path.Value));
        Assert.Equal(project.RefersTo.Order(), referred.Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_uses_only_its_own_share_of_the_library_s_internals(string name)
    {
        var hidden = typeof(Job).Assembly.GetTypes().Where(type => type.IsNotPublic).Select(type => type.Name);
        string[] used = [.. CoreTypesUsedBy(AssemblyOf(name)).Intersect(hidden)];
        string[] allowed = Documented[name].CoreInternals;
        Assert.Empty(allowed is ["any"] ? [] : used.Except(allowed));
    }

    [Fact]
    public void Only_the_library_opens_its_internals_to_more_than_tests()
    {
        var friends =
            from name in Documented.Keys.Except(["Core"])
            from friend in AssemblyOf(name).GetCustomAttributes<InternalsVisibleToAttribute>()
            select friend.AssemblyName;
        Assert.All(friends, friend => Assert.Matches(@"\.(Tests|Figures)$", friend));
    }

    private static Assembly AssemblyOf(string name) => Assembly.Load(name == "App" ? "balancer" : $"Balancer.{name}");

    private static string ShortName(string path) => Path.GetFileNameWithoutExtension(path)["Balancer.".Length..];

    private static string[] CoreTypesUsedBy(Assembly assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        var names =
            from type in metadata.TypeReferences.Select(metadata.GetTypeReference)
            where metadata.GetString(type.Namespace) == "Balancer.Core"
            select metadata.GetString(type.Name);
        return [.. names];
    }

    private static Dictionary<string, Project> ReadTable()
    {
        static string[] Names(string cell) => [.. cell.Split(", ").Except(["nothing", "none"])];

        string section = Repository.Read("docs/architecture.md").Split("## Projects")[1].Split("\n## ")[0];
        var projects =
            from line in section.Split('\n')
            where line.StartsWith("| `", StringComparison.Ordinal)
            let cells = line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            select new Project(cells[0].Trim('`'), Names(cells[2]), Names(cells[3]));
        return projects.ToDictionary(project => project.Folder.Split('.')[^1]);
    }

    private sealed record Project(string Folder, string[] RefersTo, string[] CoreInternals);
}
