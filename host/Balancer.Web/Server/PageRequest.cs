using Balancer.Files;
using Microsoft.AspNetCore.Http;

namespace Balancer.Web;

/// <summary>One request, as a page sees it. A field is from the form that was posted, or else from the query.</summary>
public sealed class PageRequest(HttpRequest request, IFormCollection? form, bool servesPhones)
{
    public string JobName => request.RouteValues["job"] as string ?? "";

    public string Here => request.Method == HttpMethods.Get ? request.Path.ToUriComponent() : "/";

    public bool ServesPhones => servesPhones;

    public string? Theme => request.Cookies["theme"] is ("light" or "dark") and var theme ? theme : null;

    public string this[string field] =>
        (
            (string?)(form is null ? request.Query[field] : form[field]) ?? request.RouteValues[field] as string ?? ""
        ).Trim();

    public static string Link(string job, string page = "") => $"/jobs/{Uri.EscapeDataString(job)}{page}";

    public string To(string page = "") => Link(JobName, page);

    public byte[] Uploaded(int mostBytes, out string name)
    {
        IFormFile upload = form?.Files is [{ Length: > 0 } file]
            ? file
            : throw new BadInputException(Say($"Choose a file that is not empty."));
        using var contents = new MemoryStream();
        (upload.Length <= mostBytes ? upload : throw new InvalidDataException()).CopyTo(contents);
        name = upload.FileName;
        return contents.ToArray();
    }

    public bool Has(string field) => this[field].Length > 0;

    /// <summary>A fault in it is told with the field's label.</summary>
    public T Read<T>(string field, Phrase label, Func<string, T> parse)
    {
        try
        {
            return Has(field) ? parse(this[field]) : throw new BadInputException(Say($"This is needed."));
        }
        catch (BadInputException problem)
        {
            throw new BadInputException(Say($"{label}: {problem.Phrase}"));
        }
    }

    public double? Optional(string field, Phrase label, Func<string, double> parse) =>
        Has(field) ? Read(field, label, parse) : null;

    /// <summary>A place in a list of this many, counted from 0.</summary>
    public int Index(string field, int count) => TypedText.Whole(this[field], 0, count - 1);
}

/// <summary>What goes back to the browser.</summary>
internal sealed record Reply(int Status, string Type, byte[] Body)
{
    public string? Location { get; init; }

    public string? FileName { get; init; }

    public (string Name, string Value)? Cookie { get; init; }

    /// <summary>Tells a page that polls to load itself again.</summary>
    public static Reply Stale { get; } = new(StatusCodes.Status205ResetContent, "", []);

    public static Reply Of(Markup markup, int status = StatusCodes.Status200OK) =>
        new(status, "text/html; charset=utf-8", System.Text.Encoding.UTF8.GetBytes(markup.ToString()));

    public static Reply GoTo(string path) => new(StatusCodes.Status303SeeOther, "", []) { Location = path };
}
