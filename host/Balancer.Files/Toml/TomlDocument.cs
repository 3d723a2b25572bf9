using Tomlyn.Syntax;

namespace Balancer.Files;

/// <summary>A parsed TOML file: its values, where each stands, and its comments.</summary>
internal sealed class TomlDocument
{
    private readonly string _name;
    private readonly DocumentSyntax _syntax;
    private readonly TomlTree _tree;

    private TomlDocument(string name, DocumentSyntax syntax)
    {
        _name = name;
        _syntax = syntax;
        _tree = new TomlTree(name, syntax);
    }

    public static TomlDocument Open(string path, int mostBytes)
    {
        byte[] contents = TextFile.ReadBytes(path, mostBytes);
        return Parse(TextFile.Decode(contents), path);
    }

    public static TomlDocument Parse(string text, string name)
    {
        string withLineFeeds = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        TomlLimits.Check(withLineFeeds, name);
        return new TomlDocument(name, TomlSyntax.Parse(withLineFeeds, name));
    }

    /// <summary>Reads the document's values, and adds the file and the line to any fault found in them.</summary>
    public T Reading<T>(Func<TomlValue, T> read)
    {
        try
        {
            return read(_tree.Root);
        }
        catch (BadInputException problem)
        {
            throw Locate(problem);
        }
    }

    /// <summary>Puts the file's name and the line of the fault's key in front of its message.</summary>
    public BadInputException Locate(BadInputException problem)
    {
        int line = problem.Key is null ? 0 : Nearest(_tree.Root, problem.Key).Line;
        if (line == 0)
        {
            return new BadInputException(Say($"{_name}: {problem.Phrase}"));
        }

        return new BadInputException(Say($"{_name}, line {line}: {problem.Phrase}"));
    }

    /// <summary>
    /// Each comment, under the key of the statement that it stands beside or above. Those below the last have an empty
    /// key.
    /// </summary>
    public ILookup<string, string> Comments()
    {
        IEnumerable<SyntaxTrivia> comments = _syntax
            .Tokens(includeCommentsAndWhitespaces: true)
            .OfType<SyntaxTrivia>()
            .Where(trivia => trivia.Kind == TokenKind.Comment)
            .OrderBy(trivia => trivia.Span.Start.Line);

        var statements = new Queue<TomlTree.Statement>(_tree.Statements);
        List<(string Key, string Text)> keyed = [];
        foreach (SyntaxTrivia comment in comments)
        {
            int line = TomlSyntax.FirstLine(comment.Span);
            while (statements.Count > 0 && statements.Peek().LastLine < line)
            {
                statements.Dequeue();
            }

            string key = statements.Count > 0 ? statements.Peek().Key : "";
            keyed.Add((key, comment.Text!.TrimEnd()));
        }

        return keyed.ToLookup(comment => comment.Key, comment => comment.Text);
    }

    /// <summary>The value of this key, or the closest one that holds it.</summary>
    private static TomlValue Nearest(TomlValue parent, string key)
    {
        TomlValue? holder = parent.Children.FirstOrDefault(child => IsWithin(key, child.Key));
        return holder is null ? parent : Nearest(holder, key);
    }

    private static bool IsWithin(string key, string outerKey)
    {
        if (!key.StartsWith(outerKey, StringComparison.Ordinal))
        {
            return false;
        }

        return key.Length == outerKey.Length || key[outerKey.Length] is '.' or '[';
    }
}
