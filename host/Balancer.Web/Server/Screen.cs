using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Balancer.Signals;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;

namespace Balancer.Web;

/// <summary>The web server. Pages are made on the server and hold no state, so a reload or a restart loses nothing.</summary>
public sealed class Screen : IDisposable
{
    public const int MostUploadBytes = 2 << 20,
        MostRecordingBytes = 64 << 20;

    /// <summary>The report carries its own style, and nothing else is inline.</summary>
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private readonly WebApplication _server;
    private readonly Gate _gate;

    /// <param name="workshop">The jobs and the instruments.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="onNetwork">True to serve other devices too.</param>
    /// <exception cref="IOException">The port is taken.</exception>
    public Screen(Workshop workshop, int port, bool onNetwork)
    {
        _gate = new Gate(onNetwork);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddRoutingCore();
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(onNetwork ? IPAddress.Any : IPAddress.Loopback, port);
                (kestrel.Limits.MaxRequestBodySize, kestrel.AddServerHeader) = (MostUploadBytes + 4096, false);
            });
        _server = builder.Build();
        foreach (var (method, pattern, page) in Routes.Of(workshop, () => PhoneAddresses))
        {
            _server.MapMethods(pattern, [method], (RequestDelegate)(context => Answer(context, page)));
        }

        _server.MapFallback(
            "{**path}",
            (RequestDelegate)(
                context =>
                    Answer(context, visit =>
                        Problem(visit, Say($"There is no such page."), StatusCodes.Status404NotFound)
                    )
            )
        );
        try
        {
            _server.StartAsync().GetAwaiter().GetResult();
        }
        catch
        {
            ((IDisposable)_server).Dispose();
            throw;
        }

        Port = new Uri(_server.Urls.First()).Port;
    }

    public int Port { get; }

    /// <summary>Ends on Ctrl-C, or when the process is asked to stop.</summary>
    public CancellationToken Stopping => _server.Lifetime.ApplicationStopping;

    /// <summary>One for each network that this machine is on, those with a router first.</summary>
    public IReadOnlyList<string> PhoneAddresses =>
        _gate.Token is null
            ? []
            :
            [
                .. from adapter in NetworkInterface.GetAllNetworkInterfaces()
                where adapter.OperationalStatus == OperationalStatus.Up
                let properties = adapter.GetIPProperties()
                from address in properties.UnicastAddresses.Select(each => each.Address)
                where address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address)
                orderby properties.GatewayAddresses.Count == 0
                select AddressOf(address, "/"),
            ];

    /// <summary>For a browser on this machine.</summary>
    public string Address(string path = "/") => AddressOf(IPAddress.Loopback, path);

    public void Dispose()
    {
        _server.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)_server).Dispose();
    }

    private static Reply Problem(PageRequest visit, Phrase message, int status) =>
        Reply.Of(Frame.Problem(visit, message), status);

    private string AddressOf(IPAddress address, string path) =>
        $"http://{new IPEndPoint(address, Port)}{path}{(_gate.Token is null ? "" : "?token=" + _gate.Token)}";

    private async Task Answer(HttpContext context, Func<PageRequest, Reply> page)
    {
        Language language = Languages.Choose([
            context.Request.Cookies["language"],
            .. context.Request.Headers.AcceptLanguage.ToString().Split(','),
        ]);
        Reply reply = await PageLanguage.Using(language, async () =>
            _gate.Check(context) ?? await Run(context.Request, page)
        );
        HttpResponse response = context.Response;
        response.StatusCode = reply.Status;
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers.Location = reply.Location;
        if (reply.FileName is not null)
        {
            var attachment = new ContentDispositionHeaderValue("attachment");
            attachment.SetHttpFileName(reply.FileName);
            response.Headers.ContentDisposition = attachment.ToString();
        }

        if (reply.Cookie is var (name, value))
        {
            response.Cookies.Append(
                name,
                value,
                new CookieOptions
                {
                    HttpOnly = true,
                    SameSite = Microsoft.AspNetCore.Http.SameSiteMode.Lax,
                    MaxAge = TimeSpan.FromDays(365),
                }
            );
        }

        if (reply.Body.Length > 0)
        {
            response.ContentType = reply.Type;
            await response.Body.WriteAsync(reply.Body);
        }
    }

    private async Task<Reply> Run(HttpRequest request, Func<PageRequest, Reply> page)
    {
        var visit = new PageRequest(request, null, _gate.Token is not null);
        int limit = request.Path.Value!.EndsWith("/recordings", StringComparison.Ordinal)
            ? MostRecordingBytes
            : MostUploadBytes;
        request
            .HttpContext.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>()!
            .MaxRequestBodySize = limit + 4096;
        try
        {
            return page(
                request.HasFormContentType
                    ? visit = new PageRequest(request, await request.ReadFormAsync(), visit.ServesPhones)
                    : visit
            );
        }
        catch (Exception problem)
            when (problem is Microsoft.AspNetCore.Http.BadHttpRequestException or InvalidDataException)
        {
            return Problem(
                visit,
                Say($"That was too large or damaged. An upload may be {limit >> 20} MB at most."),
                StatusCodes.Status413PayloadTooLarge
            );
        }
        catch (StaleJobException problem)
        {
            return Problem(visit, Refusal.Reason(problem)!, StatusCodes.Status409Conflict);
        }
        catch (Exception problem) when (problem is BadInputException or NoSignalException)
        {
            return Problem(visit, Refusal.Reason(problem)!, StatusCodes.Status400BadRequest);
        }
        catch (Exception problem)
        {
            return Problem(
                visit,
                Say(
                    $"This is a fault in balancer; your saved runs are safe. Please report it. {problem.GetType().Name}: {problem.Message}"
                ),
                StatusCodes.Status500InternalServerError
            );
        }
    }
}
