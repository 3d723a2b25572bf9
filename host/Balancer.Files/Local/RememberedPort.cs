using System.Text;

namespace Balancer.Files;

/// <summary>
/// The port on which an instrument last answered a search. It only saves time, so a failure here is no error.
/// </summary>
public sealed class RememberedPort(string path)
{
    private const int MostBytes = 4096;

    public string? Read()
    {
        try
        {
            return Encoding.UTF8.GetString(TextFile.ReadBytes(path, MostBytes)).Trim();
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    public void Write(string port)
    {
        if (port == Read())
        {
            return;
        }

        try
        {
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(port + "\n"), createFolder: true);
        }
        catch (BadInputException)
        {
            // The next search asks every port again.
        }
    }
}
