"""Flow in a pipe or a duct."""

from functools import partial

from convcalc.correlations.duct.heat import pipe_method
from convcalc.model.problem import Added, Problem
from convcalc.problems.pipe.given import PipeInputs, read
from convcalc.problems.pipe.hydraulics import hydraulics
from convcalc.problems.pipe.results import PipeResult, gather
from convcalc.problems.pipe.solution import solve
from convcalc.problems.pipe.warnings import warn
from convcalc.problems.pipe.working import curves, working


def compute(inputs: PipeInputs) -> PipeResult:
    pipe = read(inputs)
    solution = solve(pipe)
    flow = hydraulics(inputs, pipe.duct, solution.film)
    result = gather(inputs, pipe, solution, flow)
    warn(result, inputs, pipe, solution, flow)
    result.explainer, result.plotter = partial(working, pipe, solution, flow), partial(curves, pipe, solution, flow)
    return result


PIPE = Problem(
    "pipe",
    "Heat transfer, energy balance and pressure drop in a pipe or duct.",
    PipeInputs,
    PipeResult,
    compute,
    pipe_method,
    headline=("h", "nusselt", "t_out", "heat_rate", "pressure_drop", "reynolds", "t_wall_out", "f_darcy"),
    examples=(
        "--fluid water --diameter 25mm --length 4m --mass-flow 0.5kg/s --t-in 20C --t-wall 80C",
        "--fluid water --diameter 60mm --velocity 12m/s --t-in 15C --t-out 45C --t-wall 70C",
        "--fluid air --width 12in --height 8in --length 50ft --volume-flow 600cfm --t-in 55F --t-ambient 95F "
        "--h-outside 1.5Btu/hr-ft2-F --wall-layer 1in:0.04W/mK --units us",
        "--fluid MEG-30% --nps 2 --length 30m --volume-flow 60gpm --t-bulk 5C --roughness 0.045mm "
        "--get pressure_drop:psi",
        "--fluid water --diameter 25mm --t-bulk 40C --sweep velocity=0.5m/s..3m/s:6",
    ),
    helps={
        "velocity": "Mean velocity, at --t-in or else at --t-bulk",
        "volume_flow": "Volume flow, at --t-in or else at --t-bulk",
        "width": "Width of a rectangular duct, or of parallel plates (1 m)",
        "length": "Heated length; without it the flow is fully developed",
        "t_bulk": "Bulk temperature, for one cross-section",
        "t_wall": "Uniform wall temperature",
        "heat_flux": "Uniform heat flux from the wall into the fluid",
        "heat_rate": "Heat rate into the fluid, spread evenly",
    },
    added=Added(("specific_gravity",)),
)
