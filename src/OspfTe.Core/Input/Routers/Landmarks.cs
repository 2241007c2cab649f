namespace OspfTe.Input;

/// <summary>
/// What a line says about where outputs and records begin. <see cref="RouterDialect"/> has a list of phrases for each
/// role, and explains it there.
/// </summary>
internal enum LineRole
{
    Banner,
    Heading,
    OtherOutput,
    Opener,
    Part,
    HeaderField,
    BodyMark,
}

/// <summary>A phrase by which the text is cut up, with its role and the dialects in which it has that role.</summary>
internal sealed record Landmark(Phrase Phrase, LineRole Role, List<RouterDialect> Dialects)
{
    /// <summary>The other lines of a record, and the nodes of a TE database, have words that many commands print.</summary>
    public bool OpensLsa => Role == LineRole.Opener && Dialects.Exists(dialect => dialect is not TeDatabaseDialect);
}

/// <summary>The landmarks of all dialects in one table, so that a line is looked up once.</summary>
internal static class Landmarks
{
    private static readonly Dictionary<Phrase, List<Landmark>> ByPhrase = Collect();
    private static readonly PhraseTable Table = new(ByPhrase.Keys);

    /// <summary>The landmark with which a line begins, or null. The scanner then holds its values.</summary>
    /// <param name="line">At the start of the line.</param>
    /// <param name="likely">The dialects of the open record. "LS age" opens an LSA, except inside one of
    /// Huawei's.</param>
    public static Landmark? Find(Scanner line, List<RouterDialect>? likely)
    {
        if (Table.Read(line) is not { } phrase)
        {
            return null;
        }

        var roles = ByPhrase[phrase];
        foreach (var landmark in roles)
        {
            if (likely is not null && landmark.Dialects.Contains(likely[0]))
            {
                return landmark;
            }
        }

        return roles.Find(landmark => landmark.Role != LineRole.Part);
    }

    private static Dictionary<Phrase, List<Landmark>> Collect()
    {
        var phrases = new List<Phrase>();
        var byPhrase = new Dictionary<Phrase, List<Landmark>>();
        foreach (var dialect in RouterDialect.All)
        {
            Add(dialect, LineRole.Banner, dialect.Banners);
            Add(dialect, LineRole.Heading, dialect.Headings);
            Add(dialect, LineRole.OtherOutput, dialect.OtherOutput);
            Add(dialect, LineRole.Opener, dialect.Openers);
            Add(dialect, LineRole.Part, dialect.Parts);
            Add(dialect, LineRole.HeaderField, dialect.HeaderFields);
            Add(dialect, LineRole.BodyMark, dialect.BodyMarks);
        }

        return byPhrase;

        void Add(RouterDialect dialect, LineRole role, Phrase[] table)
        {
            foreach (var phrase in table)
            {
                var known = phrases.Find(phrase.IsSameAs);
                if (known is null)
                {
                    known = phrase;
                    phrases.Add(phrase);
                    byPhrase[phrase] = [];
                }

                var roles = byPhrase[known];
                if (roles.Find(landmark => landmark.Role == role) is { } shared)
                {
                    shared.Dialects.Add(dialect);
                }
                else
                {
                    roles.Add(new Landmark(known, role, [dialect]));
                }
            }
        }
    }
}
