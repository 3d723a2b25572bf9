using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Balancer.Files;
using Balancer.Web;

namespace Balancer.App;

internal static class ServeCommand
{
    /// <summary>The same each time, so that an open page carries on after a restart.</summary>
    private const int UsualPort = 5870;

    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string?>("JOB")
        {
            Description = "A job to open or create. Its folder is then the jobs folder",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = new PortOptions(terminal);
        var jobs = new Option<string>("--jobs")
        {
            Description = "The jobs folder [default: balancer-jobs in your home folder]",
            HelpName = "FOLDER",
        };
        var httpPort = new Option<int?>("--http-port")
        {
            Description = $"The web server's port; 0 for any [default: {UsualPort}, or any if that is taken]",
            HelpName = "N",
        };
        var noOpen = new Option<bool>("--no-open") { Description = "Do not open the browser" };
        var lan = new Option<bool>("--lan")
        {
            Description = "Serve phones on the same network too, behind a token shown as a QR code",
        };
        var timeScale = CommonOptions.Positive(
            "--time-scale",
            "N",
            "Show the virtual bench this many times faster than life [default: 4]"
        );
        var command = new Command("serve", "Open the operator's screen in the browser. Example: balancer serve")
        {
            path,
        }.With([.. port.All, jobs, httpPort, noOpen, lan, timeScale]);
        command.SetAction(parsed =>
        {
            var (folder, page) = Start(parsed.GetValue(path), parsed.GetValue(jobs));
            using var workshop = new Workshop(
                folder,
                () => port.Open(parsed),
                Math.Max(0.1, parsed.GetValue(timeScale) ?? 4),
                () => Random.Shared.Next(1, 10000)
            );
            Task search = workshop.Search();
            if (port.IsGiven(parsed))
            {
                search.GetAwaiter().GetResult();
            }

            using Screen screen = Listen(workshop, parsed.GetValue(httpPort), parsed.GetValue(lan));
            Announce(terminal, screen, page, folder);
            if (!parsed.GetValue(noOpen))
            {
                OpenBrowser(terminal, screen.Address(page));
            }

            WaitHandle.WaitAny([screen.Stopping.WaitHandle, terminal.Cancel.WaitHandle]);
        });
        return command;
    }

    private static (JobFolder Folder, string Page) Start(string? job, string? jobs)
    {
        if (job is null)
        {
            return (new JobFolder(jobs is { Length: > 0 } ? jobs : JobFolder.UsualPath), "/");
        }

        if (jobs is not null || Path.GetExtension(job) != ".toml")
        {
            throw new BadInputException(
                jobs is null
                    ? Say($"The screen opens jobs whose names end in .toml.")
                    : Say($"Give JOB or --jobs, not both.")
            );
        }

        var folder = new JobFolder(Path.GetDirectoryName(Path.GetFullPath(job))!);
        string name = Path.GetFileNameWithoutExtension(job);
        if (!Path.Exists(job))
        {
            return (folder, $"/new/{Uri.EscapeDataString(name)}");
        }

        folder.Open(name);
        return (folder, PageRequest.Link(name));
    }

    private static Screen Listen(Workshop workshop, int? port, bool onNetwork)
    {
        try
        {
            return port is < 0 or > ushort.MaxValue
                ? throw new BadInputException(Say($"--http-port must be from 0 to 65535."))
                : new Screen(workshop, port ?? UsualPort, onNetwork);
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            return port is null
                ? Listen(workshop, 0, onNetwork)
                : throw new BadInputException(
                    Say($"Port {port} is taken or not allowed. Choose another with --http-port.")
                );
        }
    }

    private static void Announce(Terminal terminal, Screen screen, string page, JobFolder folder)
    {
        terminal.Line(screen.Address(page));
        terminal.Line(Say($"The screen is at that address, and jobs are saved in {folder.Path}. Ctrl-C stops it."));
        if (screen.PhoneAddresses is [var first, ..] addresses)
        {
            // Two rows of squares to a line, light on dark. The screen's "Use a phone" page has it the usual way round.
            bool[][] squares = PhonePage.Squares(first);
            terminal.Lines(
                squares
                    .Chunk(2)
                    .Select(rows =>
                        string.Concat(
                            rows[0]
                                .Select(
                                    (upper, x) => " ▄▀█"[(upper ? 0 : 2) + (rows.Length > 1 && !rows[1][x] ? 1 : 0)]
                                )
                        )
                    ),
                ""
            );
            terminal.Line(
                Say(
                    $"Scan that with a phone on the same network. The traffic is not encrypted, so use a network that you trust."
                )
            );
            terminal.Lines(addresses);
        }

        terminal.Output.Flush();
    }

    private static void OpenBrowser(Terminal terminal, string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Line(Say($"No browser could be opened. Open the address yourself."));
        }
    }
}
