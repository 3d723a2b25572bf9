using Balancer.Files;

namespace Balancer.Web;

/// <summary>A file that the browser sent. Its name is the sender's, and is not to be trusted.</summary>
internal sealed record Upload(string Name, byte[] Contents)
{
    /// <summary>Returns the name that it got.</summary>
    public string KeepIn(SideFolder folder) => folder.Add(Name, path => AtomicFile.Write(path, Contents));
}
