"""Running a project's calculations, in parallel and each after those that it takes values from."""

import graphlib
import multiprocessing
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor, wait
from typing import Any

from nbformat import NotebookNode

from osnova.i18n import _
from osnova.note import Problem, Refusal
from osnova.project import Job
from osnova.project.references import resolved
from osnova.publish.engine import Execution, execute
from osnova.publish.errors import BuildError
from osnova.publish.results import calculation_result

_JOBS_PER_WORKER = 12  # starting a worker costs about as much as this many calculations


def run_jobs(
    jobs: Sequence[Job], workers: int, isolated: bool, on_done: Callable[[Job], None]
) -> dict[str, NotebookNode]:
    """The executed notebooks by id, in the project's order."""
    by_id = {job.id: job for job in jobs}
    order = graphlib.TopologicalSorter({job.id: job.needs for job in jobs})
    order.prepare()
    notebooks: dict[str, NotebookNode] = {}
    values: dict[str, dict[str, Any]] = {}
    problems: dict[str, Sequence[Problem]] = {}
    crashes: list[str] = []
    running: dict[Future[Execution], Job] = {}
    with _executor(min(workers, len(jobs) if isolated else len(jobs) // _JOBS_PER_WORKER)) as executor:
        while True:
            for job in (by_id[name] for name in order.get_ready()):
                try:
                    parameters = {
                        "site": resolved(job.site, values),
                        "calculation": resolved(job.calculation, values),
                    }
                except Refusal as error:
                    problems[job.id] = error.problems
                    continue
                running[executor.submit(execute, job.template.path, parameters, isolated=isolated)] = job
            if not running:
                break
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job, execution = running.pop(future), future.result()
                on_done(job)
                if execution.problems:
                    problems[job.id] = execution.problems
                elif execution.crash:
                    crashes.append(
                        _("calculation {id} failed in cell {cause}").format(id=job.id, cause=execution.crash)
                    )
                else:
                    notebooks[job.id] = execution.notebook
                    values[job.id] = calculation_result(execution.notebook)["values"]
                    order.done(job.id)
    if crashes:
        raise BuildError("\n".join(crashes))
    if problems:
        raise Refusal(job.located(problem) for job in jobs for problem in problems.get(job.id, ()))
    return {job.id: notebooks[job.id] for job in jobs}


def _executor(workers: int) -> Executor:
    if workers <= 1:
        return ThreadPoolExecutor(1)
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
