using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// The record of a sweep: where each case leads in each state of the next connector. That does not depend on the
/// outages, so it can be read again with other ones, which is much quicker than a sweep.
/// <para>
/// Reading it forwards gives each case its chance, and reading it backwards its chance of ending with the ends apart. A
/// perfect connector would always be in its first state, which joins the most points. Its gain is therefore what its
/// other states add to the latter chance, summed over all cases.
/// </para>
/// </summary>
internal sealed class SweepDiagram
{
    private readonly List<Layer> _layers = [];

    /// <summary>Whether the sweep dropped no case.</summary>
    public bool IsComplete => _layers.TrueForAll(layer => layer.IsComplete);

    public Layer AddLayer(SweepStep step, int cases)
    {
        var layer = new Layer(step, cases);
        _layers.Add(layer);
        return layer;
    }

    /// <summary>The outage and the gains of the recorded cases.</summary>
    /// <param name="connectors">Those that were swept, with any outages.</param>
    /// <param name="idCount">Their IDs are below this.</param>
    public MeshOutage Read(IEnumerable<Connector> connectors, int idCount)
    {
        var byId = connectors.ToDictionary(connector => connector.Id);
        Layer? previous = null;
        foreach (var layer in _layers)
        {
            layer.ReadForwards(previous, byId[layer.Id]);
            previous = layer;
        }

        var gains = new double[idCount];
        Layer? next = null;
        for (var i = _layers.Count - 1; i >= 0; i--)
        {
            gains[_layers[i].Id] = _layers[i].ReadBackwards(next);
            next = _layers[i];
        }

        var apart = Math.Min(_layers[0].ChanceOfEndingApart(0), 1);
        return new MeshOutage(new OutageBounds(apart, IsComplete ? apart : 1), gains, AreGainsEstimated: !IsComplete);
    }

    /// <summary>The cases of one step. A case that was dropped counts as joined.</summary>
    internal sealed class Layer(SweepStep step, int cases)
    {
        private readonly int[] _successors = AllJoined(cases * step.States.Length);
        private readonly double[] _stateChances = new double[step.States.Length];

        // Each case's chance after reading forwards, and its chance of ending apart after reading backwards.
        private readonly double[] _chances = new double[cases];
        private int _recorded;

        public int Id => step.Id;

        public bool IsComplete => _recorded == _successors.Length;

        public void Record(int number, int state, int successor)
        {
            _successors[(number * _stateChances.Length) + state] = successor;
            _recorded++;
        }

        public double ChanceOfEndingApart(int number) => _chances[number];

        public void ReadForwards(Layer? previous, Connector connector)
        {
            for (var state = 0; state < _stateChances.Length; state++)
            {
                _stateChances[state] = connector.ChanceOf(step.States[state].Joined);
            }

            if (previous is null)
            {
                _chances[0] = 1;
                return;
            }

            Array.Clear(_chances, 0, _chances.Length);
            previous.PassOn(_chances);
        }

        /// <summary>Returns the gain of its connector.</summary>
        [MethodImpl(Jit.Hot)]
        public double ReadBackwards(Layer? next)
        {
            var apartLater = next?._chances ?? [];
            var states = _stateChances.Length;
            var gain = 0.0;
            for (var number = 0; number < _chances.Length; number++)
            {
                var whenWhole = ApartAfter(_successors[number * states], apartLater);
                var apart = _stateChances[0] * whenWhole;
                for (var state = 1; state < states; state++)
                {
                    var inState = ApartAfter(_successors[(number * states) + state], apartLater);
                    apart += _stateChances[state] * inState;
                    gain += _chances[number] * _stateChances[state] * Math.Max(0, inState - whenWhole);
                }

                _chances[number] = apart;
            }

            return gain;
        }

        private static int[] AllJoined(int count)
        {
            var successors = new int[count];
            successors.AsSpan().Fill(FrontierSweep.Joined);
            return successors;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double ApartAfter(int successor, double[] apartLater) =>
            successor switch
            {
                FrontierSweep.Joined => 0,
                FrontierSweep.Apart => 1,
                _ => apartLater[successor],
            };

        [MethodImpl(Jit.Hot)]
        private void PassOn(double[] nextChances)
        {
            var states = _stateChances.Length;
            for (var number = 0; number < _chances.Length; number++)
            {
                for (var state = 0; state < states; state++)
                {
                    var successor = _successors[(number * states) + state];
                    if (successor >= 0)
                    {
                        nextChances[successor] += _chances[number] * _stateChances[state];
                    }
                }
            }
        }
    }
}
