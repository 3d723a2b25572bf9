using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Balancer.Files;

/// <summary>A parsed TOML file: its values, where each stands, and its comments.</summary>
internal sealed class TomlDocument
{
    public const int DeepestNesting = 16;

    private readonly string _name;
    private readonly DocumentSyntax _syntax;

    /// <summary>The last line of each key-value pair and table header, in the file's order.</summary>
    private readonly List<(int Line, string Key)> _statements = [];

    private TomlDocument(string name, DocumentSyntax syntax)
    {
        _name = name;
        _syntax = syntax;
        AddPairs(Root, syntax.KeyValues);
        foreach (TableSyntaxBase table in syntax.Tables)
        {
            AddPairs(OpenTable(table), table.Items);
        }
    }

    public TomlValue Root { get; } = NewTable("", 0);

    public static TomlDocument Parse(string text, string name)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        TomlLimits.Check(text, name);
        try
        {
            DocumentSyntax syntax = SyntaxParser.Parse(
                text,
                new TomlSerializerOptions { MaxDepth = DeepestNesting },
                name
            );
            return
                syntax
                    .Diagnostics.Where(found => found.Kind == DiagnosticMessageKind.Error)
                    .MinBy(found => found.Span.Start.Offset)
                    is { } error
                ? throw NotToml(name, error.Span.Start.Line + 1, Shortened(error.Message))
                : new TomlDocument(name, syntax);
        }
        catch (ArgumentOutOfRangeException)
        {
            // The library does not check that an escape is a whole character, or that the file goes on after it.
            int escape = System.Text.RegularExpressions.Regex.Match(text, @"\\(u[dD][89a-fA-F]|U|\z)").Index;
            throw NotToml(name, text.AsSpan(0, escape).Count('\n') + 1, Say($"an escape stands for no character"));
        }
        catch (TomlException problem)
        {
            throw NotToml(
                name,
                problem.Line ?? 1,
                Shortened(problem.Message.Split(" Change TomlSerializerOptions")[0])
            );
        }
    }

    /// <summary>Reads the document's values, and adds the file and the line to any fault found in them.</summary>
    public T Reading<T>(Func<TomlValue, T> read)
    {
        try
        {
            return read(Root);
        }
        catch (BadInputException problem)
        {
            throw Locate(problem);
        }
    }

    /// <summary>Puts the file's name and the line of the fault's key in front of its message.</summary>
    public BadInputException Locate(BadInputException problem)
    {
        int line = problem.Key is null ? 0 : Nearest(Root, problem.Key).Line;
        return new BadInputException(
            line > 0 ? Say($"{_name}, line {line}: {problem.Phrase}") : Say($"{_name}: {problem.Phrase}")
        );
    }

    /// <summary>Each comment, under the key of the statement that it stands beside or above.</summary>
    public ILookup<string, string> Comments()
    {
        int statement = 0;
        return _syntax
            .Tokens(includeCommentsAndWhitespaces: true)
            .OfType<SyntaxTrivia>()
            .Where(trivia => trivia.Kind == TokenKind.Comment)
            .OrderBy(trivia => trivia.Span.Start.Line)
            .ToLookup(KeyOf, trivia => trivia.Text!.TrimEnd());

        string KeyOf(SyntaxTrivia comment)
        {
            while (statement < _statements.Count && _statements[statement].Line < comment.Span.Start.Line + 1)
            {
                statement++;
            }

            return statement < _statements.Count ? _statements[statement].Key : "";
        }
    }

    private static string Shortened(string cause) => (cause.Length > 200 ? cause[..200] : cause).TrimEnd('.');

    private static BadInputException NotToml(string name, int line, Phrase cause) =>
        new(
            Say(
                $"{name}, line {line}: this is not valid TOML ({cause}). Look for a missing quote, comma or bracket; text goes in straight quotes, and numbers outside quotes take a decimal point."
            )
        );

    /// <summary>The value of this key, or the closest one that holds it.</summary>
    private static TomlValue Nearest(TomlValue parent, string key)
    {
        IEnumerable<TomlValue> children =
            parent.Value as List<TomlValue>
            ?? (parent.Value as OrderedDictionary<string, TomlValue>)?.Values
            ?? Enumerable.Empty<TomlValue>();
        TomlValue? holder = children.FirstOrDefault(child =>
            key.StartsWith(child.Key, StringComparison.Ordinal)
            && (key.Length == child.Key.Length || key[child.Key.Length] is '.' or '[')
        );
        return holder is null ? parent : Nearest(holder, key);
    }

    private static TomlValue NewTable(string key, int line) =>
        new(key, line, new OrderedDictionary<string, TomlValue>());

    private static string Below(TomlValue parent, string name) =>
        parent.Key.Length == 0 ? name : $"{parent.Key}.{name}";

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private string[] Names(KeySyntax key) =>
        key.DotKeys.ChildrenCount >= DeepestNesting
            ? throw NotToml(_name, LineOf(key), Say($"a key is nested more than {DeepestNesting} deep"))
            :
            [
                .. key
                    .DotKeys.Select(dotted => dotted.Key)
                    .Prepend(key.Key)
                    .Select(part => (part as BareKeySyntax)?.Key!.Text ?? ((StringValueSyntax)part!).Value!),
            ];

    private TomlValue Descend(TomlValue table, IEnumerable<string> names, int line)
    {
        foreach (string name in names)
        {
            table.Table.TryAdd(name, NewTable(Below(table, name), line));
            table = table[name]!.Value is List<TomlValue> { Count: > 0 } tables ? tables[^1] : table[name]!;
            if (table.Value is not OrderedDictionary<string, TomlValue>)
            {
                throw NotToml(_name, line, Say($"{name} is already a value, and cannot be a table too"));
            }
        }

        return table;
    }

    private TomlValue OpenTable(TableSyntaxBase header)
    {
        string[] names = Names(header.Name!);
        int line = LineOf(header.Name!);
        if (header is TableArraySyntax)
        {
            TomlValue parent = Descend(Root, names[..^1], line);
            parent.Table.TryAdd(names[^1], new TomlValue(Below(parent, names[^1]), line, new List<TomlValue>()));
            TomlValue array = parent[names[^1]]!;
            var tables =
                array.Value as List<TomlValue> ?? throw NotToml(_name, line, Say($"{names[^1]} is already defined"));
            tables.Add(NewTable($"{array.Key}[{tables.Count}]", line));
        }

        TomlValue table = Descend(Root, names, line);
        _statements.Add((line, table.Key));
        return table;
    }

    private void AddPairs(TomlValue table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            _statements.Add((pair.Value!.Span.End.Line + 1, AddPair(table, pair)));
        }
    }

    private string AddPair(TomlValue table, KeyValueSyntax pair)
    {
        string[] names = Names(pair.Key!);
        TomlValue parent = Descend(table, names[..^1], LineOf(pair.Key!));
        string key = Below(parent, names[^1]);
        return parent.Table.TryAdd(names[^1], Convert(pair.Value!, key))
            ? key
            : throw NotToml(_name, LineOf(pair.Key!), Say($"{names[^1]} is given twice"));
    }

    private TomlValue Convert(ValueSyntax syntax, string key)
    {
        if (syntax is InlineTableSyntax inline)
        {
            TomlValue table = NewTable(key, LineOf(syntax));
            foreach (InlineTableItemSyntax item in inline.Items)
            {
                AddPair(table, item.KeyValue!);
            }

            return table;
        }

        return new TomlValue(
            key,
            LineOf(syntax),
            syntax switch
            {
                StringValueSyntax text => text.Value ?? "",
                IntegerValueSyntax whole => (double)whole.Value,
                FloatValueSyntax number => number.Value,
                BooleanValueSyntax flag => flag.Value,
                DateTimeValueSyntax time => time.Value.DateTime,
                _ => ((ArraySyntax)syntax).Items.Select((item, i) => Convert(item.Value!, $"{key}[{i}]")).ToList(),
            }
        );
    }
}
