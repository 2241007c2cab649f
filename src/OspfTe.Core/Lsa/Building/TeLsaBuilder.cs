using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Builds an LSA, or a changed copy of one, from values named as the properties of <see cref="TeLsa"/>. Values may be
/// typed or text. It encodes what it is told: whether the result keeps the rules is for the validator to say.
/// </summary>
public sealed class TeLsaBuilder
{
    private const string RawTlvName = "RawTlv",
        RemoveName = "RemoveSubTlv";

    private readonly TeLsa? _original;
    private readonly GivenHeader _header = new();
    private readonly Edits _edits = new();

    public TeLsaBuilder() { }

    /// <summary>Starts from an LSA. All that is not set stays as it is, and the sequence number steps.</summary>
    public TeLsaBuilder(TeLsa original) => _original = original;

    /// <summary>Values that were accepted but may not be what was meant.</summary>
    public IReadOnlyList<string> Warnings => _edits.Warnings;

    /// <summary>Whether the instance was given, so that the allocator is not asked.</summary>
    internal bool HasInstance => _header.HasInstance;

    internal static IEnumerable<string> Names =>
        [.. GivenHeader.Names, .. TeField.All.Select(known => known.Name), RawTlvName, RemoveName];

    /// <summary>
    /// Sets a property. Null, empty text or an empty list leaves it out, or removes it from the original.
    /// </summary>
    /// <exception cref="TeValueException">The name is unknown, or the value unreadable or ambiguous.</exception>
    public TeLsaBuilder Set(string name, object? value)
    {
        if (ValueReader.IsBlank(value))
        {
            value = null;
        }

        if (TeField.Find(name) is { } field)
        {
            if (value is not null || _original is not null)
            {
                _edits.Set(field, value);
            }
        }
        else if (name.Equals(RawTlvName, StringComparison.OrdinalIgnoreCase))
        {
            _edits.TopLevel.AddRange(TeValueException.In(RawTlvName, () => RawTlv.ListFrom(value ?? "")));
        }
        else if (name.Equals(RemoveName, StringComparison.OrdinalIgnoreCase))
        {
            _edits.RemovedTypes.AddRange(
                ValueReader.Items(value).Select(type => Setting.Integer(type, RemoveName, ushort.MaxValue)!.Value)
            );
        }
        else
        {
            _header.Set(name, value);
        }

        return this;
    }

    /// <param name="instances">Numbers an LSA that has no instance, so that LSAs built together differ.</param>
    /// <exception cref="TeException">The values contradict each other or do not fit the format.</exception>
    public TeLsa Build(InstanceAllocator? instances = null)
    {
        var header = new HeaderEditor(_header, _original);
        if (_original is not null)
        {
            if (_edits.IsEmpty)
            {
                return header.Finish([.. _original.Body], _edits, instances);
            }

            CheckBodyCanBeEdited(_original);
        }

        var edits = _edits.Copy();
        AvailabilityEdit.FoldIntoDescriptors(edits, _original);
        var body =
            header.Format == TeFormat.Draft
                ? DraftEditor.Apply(_original, edits)
                : BodyEditor.Apply(_original, edits, header.Format, _header.Kind);
        var lsa = header.Finish(body, edits, instances);
        edits.ConfirmCarriedBy(lsa);
        CheckKind(lsa);
        return lsa;
    }

    private void CheckBodyCanBeEdited(TeLsa original)
    {
        if (original.Content.IsForeign)
        {
            throw new TeException(
                "NotOneLink",
                $"The body of LSA {original} is not in the draft's format, so only its header can be changed."
            );
        }

        if (original.Link.Count > 1 && _edits.Fields.Any(TeField.OfLink.Contains))
        {
            throw new TeException(
                "NotOneLink",
                $"LSA {original} holds {original.Link.Count} links, so it is unclear which to change. "
                    + "Convert-TeFormat -To OspfV2 gives an LSA for each."
            );
        }
    }

    private void CheckKind(TeLsa lsa)
    {
        if (_original is null && _header.Kind is { } stated and not TeKind.Unknown && stated != lsa.Kind)
        {
            throw new TeValueException(
                $"{stated} is given, but the other values make a {lsa.Kind} LSA. "
                    + "For a draft LSA with several links, export the links that Get-TeLink gives.",
                nameof(TeLsa.Kind)
            );
        }
    }
}
