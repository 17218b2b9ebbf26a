"""Setting the constraint without JSON: "at most k", and named groups with limits."""

from dataclasses import replace

import streamlit as st

from core import Constraint, Group, InputError, Instance
from core.matroid.annealing import NO_ALGORITHM_FOR_BASES
from core.model.constraint import groups_of

from ..state.session import session
from ..state.settings import tied
from ..text import message
from ..work.jobs import PageStopped

_MAX_ROWS = 40
_MAX_LIMIT = 10**9


def constrained(instance: Instance) -> Instance:
    """The current instance under its own constraint, or else under a size limit that bites.

    Such a limit is only a suggestion: the session, links and other pages know nothing of it.
    """
    if not instance.constraint and instance.vertices:
        limit = min(max(len(instance.vertices) // 3, 1), 10)
        return instance.with_constraint(Constraint.at_most(limit, instance.vertices))
    return instance


def playable(instance: Instance) -> Instance:
    """As `constrained`. For an exact constraint the page ends here, with an offer to relax it."""
    constraint = instance.constraint
    if constraint and constraint.exact:
        message("info", NO_ALGORITHM_FOR_BASES)
        relaxed = replace(constraint, exact=False)
        st.button("Use “at most” instead", on_click=session().constrain, args=(relaxed,))
        raise PageStopped
    return constrained(instance)


def _split(instance: Instance) -> tuple[Group | None, list[Group]]:
    """The group of all vertices, if there is one, and the other groups."""
    groups = list(groups_of(instance.constraint))
    overall = next((g for g in groups if len(g.members) == len(instance.vertices)), None)
    return overall, [group for group in groups if group is not overall]


def _apply(instance: Instance, overall: Group | None, groups: list[Group]) -> None:
    exact = bool(instance.constraint and instance.constraint.exact)
    session().constrain(Constraint((*groups, overall) if overall else tuple(groups), exact))


def size_limit(instance: Instance) -> None:
    overall, groups = _split(instance)

    def change(limit: int | None) -> None:
        _apply(instance, None if limit is None else Group(instance.vertices, limit, "all"), groups)

    st.markdown("At most", width="content")
    st.number_input(
        "At most this many vertices",
        0,
        _MAX_LIMIT,
        value=None,
        placeholder="any",
        label_visibility="collapsed",
        width=150,
        **tied("size-limit", min(overall.limit, _MAX_LIMIT) if overall else None, change),
    )


def group_editor(instance: Instance) -> None:
    """Show the groups for editing.

    Rows are a draft until applied, so that a mistake in one loses nothing.
    """
    overall, groups = _split(instance)
    state, graph = st.session_state, (instance.vertices, tuple(groups))
    if state.get("drafted-for") != graph:
        state["drafted-for"], state.drafts, state.draft_error = graph, {}, ""
        for group in groups:
            _add_draft(group)
    with st.popover(f"Groups ({len(groups)})" if groups else "Groups"), st.container(width=640):
        if len(groups) > _MAX_ROWS:
            message("info", f"More than {_MAX_ROWS} groups are edited on the Draw & load page.")
            return
        st.caption("At most “limit” members of each are chosen. Groups are nested or disjoint.")
        # The buttons must keep their place, or Streamlit shows them twice while the page reruns.
        with st.container():
            rows = [_row(instance, key, draft) for key, draft in state.drafts.items()]
        with st.container():
            if state.draft_error:
                message("error", state.draft_error)

        def apply() -> None:
            try:
                # A size limit that the page only suggested gives way to the user's groups.
                kept = overall if session().instance.constraint else None
                _apply(instance, kept, [_group(key) for key in rows])
                state.draft_error = ""
            except InputError as error:
                state.draft_error = str(error)

        with st.container(horizontal=True):
            blank = Group((), 1, f"G{len(rows) + 1}")
            st.button("Add a group", on_click=_add_draft, args=(blank,))
            st.button("Apply", on_click=apply)


def _add_draft(group: Group) -> None:
    st.session_state.draft_count = st.session_state.get("draft_count", 0) + 1
    st.session_state.drafts[f"group-{st.session_state.draft_count}"] = group


def _row(instance: Instance, key: str, draft: Group) -> str:
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"):
        st.text_input("Name", draft.name, key=f"{key}-name", width=100)
        st.multiselect("Members", instance.vertices, draft.members, key=f"{key}-members")
        st.number_input("Limit", value=min(draft.limit, _MAX_LIMIT), key=f"{key}-limit", width=80)
        st.button("Remove", key=f"{key}-remove", on_click=st.session_state.drafts.pop, args=(key,))
    return key


def _group(key: str) -> Group:
    members, limit, name = (st.session_state[f"{key}-{f}"] for f in ("members", "limit", "name"))
    return Group(tuple(members), limit, name)
