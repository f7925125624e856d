"""The ids of the checks that each method had in release 0.1.0, whose sheets do not list them."""

_IDS = {
    "rotor-balance": "rigid grade planes one-plane one-plane-rigid unbalance-1 unbalance-2 unbalance "
    "deflection-limit deflection",
    "rotor-loads": "rigid grade least-unbalance",
    "isolation-rules": "vertical series horizontal links load-range adjustment damping displacement velocity detuning",
    "machine-springs": "floor-cap weight distance-x distance-y load stiffness efficiency frequencies frequencies-lower",
    "machine-rubber": "floor-cap weight distance-x distance-y speed stability stress vertical-frequency "
    "efficiency frequencies frequencies-lower",
    "flexible-connector": "pressure length share",
    "spring-design": "wire stability stress margin stiffness index coils coil-gap stress-factor",
    "vibration-levels": "isolation band velocity acceleration spectrum shift",
    "operator-platform": "slab springs stress pitch stability velocity settlement stiffness index coils coil-gap "
    "stress-factor",
    "pump-unit": "supports count load centred-x centred-y axis-x axis-y axes-parallel frequencies ratio "
    "travel-start travel-fault travel-reserve travel-horizontal amplitude efficiency-range "
    "efficiency force noise compensator-stiffness-x compensator-stiffness-y "
    "compensator-stiffness-z inlet-pressure inlet-loss outlet-pressure outlet-loss "
    "compensator-motion compensator-travel base-sag base-twist frame-x frame-estimate-x frame-y "
    "frame-estimate-y frame-z frame-estimate-z track",
}
CHECKS = {method: frozenset(ids.split()) for method, ids in _IDS.items()}
