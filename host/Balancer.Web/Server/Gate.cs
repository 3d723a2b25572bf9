using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Balancer.Web;

/// <summary>Decides who may use the screen. Other web pages never may; on a network, only those who have the token.</summary>
internal sealed class Gate(bool onNetwork)
{
    /// <summary>Null on loopback, where the machine's own users are trusted.</summary>
    public string? Token { get; } = onNetwork ? Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(16)) : null;

    /// <summary>Null to let the request through.</summary>
    public Reply? Check(HttpContext context)
    {
        HttpRequest request = context.Request;
        if (!IsOurHost(context) || IsFromAnotherSite(request))
        {
            return Refusal(Say($"This request did not come from the balancer's own page."));
        }

        // Cookies are not kept apart by port, so the name is.
        string cookie = Invariant($"token{context.Connection.LocalPort}");
        if (Token is null || (IsToken(request.Cookies[cookie]) && !request.Query.ContainsKey("token")))
        {
            return null;
        }

        // The redirect takes the token out of the address bar.
        return request.Method == HttpMethods.Get && IsToken(request.Query["token"])
            ? Reply.GoTo(Routes.Local(request.Path.ToUriComponent())) with
            {
                Cookie = (cookie, Token),
            }
            : Refusal(Say($"Scan the QR code that the balancer shows, to use it from this device."));
    }

    /// <summary>A name that an attacker's DNS points here would make its pages our own, so only addresses and localhost pass.</summary>
    private static bool IsOurHost(HttpContext context)
    {
        IPAddress? local = context.Connection.LocalIpAddress is { IsIPv4MappedToIPv6: true } mapped
            ? mapped.MapToIPv4()
            : context.Connection.LocalIpAddress;
        HostString host = context.Request.Host;
        bool isOurs = IPAddress.TryParse(host.Host, out IPAddress? named)
            ? named.Equals(local)
            : host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        return isOurs && (host.Port ?? 80) == context.Connection.LocalPort;
    }

    /// <summary>Following a link from elsewhere is harmless. Anything else from elsewhere is not.</summary>
    private static bool IsFromAnotherSite(HttpRequest request)
    {
        bool isLink = request.Method == HttpMethods.Get && request.Headers["Sec-Fetch-Dest"] == "document";
        return (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
            || (!isLink && (string?)request.Headers["Sec-Fetch-Site"] is "cross-site" or "same-site");
    }

    private static Reply Refusal(Phrase why) =>
        new(StatusCodes.Status403Forbidden, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(why.Shown()));

    private bool IsToken(string? offered) =>
        offered is not null
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered), Encoding.UTF8.GetBytes(Token!));
}
