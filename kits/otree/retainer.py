"""Connects an oTree project to Retainer.

1. Put this file beside settings.py, and add this line to settings.py:

       import retainer

2. Restart oTree. Under Rooms, open "Retainer" and create a session.

Your apps and templates need no changes. People who do not come from Retainer are left alone.
"""

import html
import importlib.util
import json
import re
import sys
import traceback
from decimal import Decimal
from string import Template

SERVER = "https://retainer.example.org"
ROOM = "retainer"

# Each is a column of oTree's "All apps" export. participant.label is the seatId of Retainer's seats.csv.
FIELDS = [
    "retainer_worker_id",
    "retainer_group_id",
    "retainer_seat",
    "retainer_role",
    "retainer_condition",
    "retainer_rehearsal",
    "retainer_payoff_cents",
]


class CannotPlay(Exception):
    """Nobody could play now. Retainer stops sending people, and shows the requester this reason."""


# ---- Taking a place ----


def enter(request):
    """Where Retainer sends a worker. The same link always leads to the same participant."""
    from otree.models import Participant
    from starlette.responses import HTMLResponse, RedirectResponse

    link = request.query_params
    token, seat_id = link.get("seatToken"), link.get("seatId", "")
    if not token:
        text = "<p>This link must come from Retainer, with “Track each seat” turned on.</p>"
        return HTMLResponse(page("The task cannot start", text), 400)
    try:
        if not re.fullmatch(r"[\w-]{1,100}", seat_id):
            raise CannotPlay("The URL for oTree must have seatId={seatId} in it.")
        known = Participant.objects_first(label=seat_id)
        if known and known.vars.get("retainer_token") != token:
            return HTMLResponse(page("The task cannot start", "<p>This link is someone else’s.</p>"), 403)
        participant = known or take_place(link, request.path_params.get("room", ROOM))
    except CannotPlay as reason:
        return HTMLResponse(with_script(failure_page(str(reason)), token))
    except Exception as error:
        traceback.print_exc()
        reason = f"retainer.py met a {type(error).__name__}. See oTree’s log."
        return HTMLResponse(with_script(failure_page(reason), token), 500)
    if link.get("rehearsal") == "1" and link.get("simulated", "0") != "0":
        return HTMLResponse(with_script(rehearsal_page(participant), token))
    return RedirectResponse(participant._start_url(), 303)


def take_place(link, room_name):
    # Someone who is sent alone is a group of one.
    group_id = link.get("groupId") or link["seatId"]
    size, seat = number_in(link, "groupSize"), number_in(link, "seat")
    places = places_of(group_id) or reserve_places(open_session(room_name), group_id, size, link)
    if seat > len(places):
        raise CannotPlay(f"The link is for seat {seat}, in a group of {len(places)}.")
    participant = places[seat - 1]
    if participant.label:
        raise CannotPlay(
            f"Someone else has begun to play in seat {seat}, and oTree cannot take a replacement. "
            "For a dropout, choose “Release the others”."
        )
    participant.label = link["seatId"]
    participant.vars.update(
        retainer_token=link["seatToken"],
        retainer_worker_id=link.get("workerId", ""),
        retainer_role=link.get("role", ""),
    )
    return participant


def number_in(link, name):
    text = link.get(name, "1")
    if not re.fullmatch(r"[1-9][0-9]{0,5}", text):
        raise CannotPlay(f"The link’s {name} must be a whole number from 1.")
    return int(text)


def open_session(room_name):
    from otree.room import ROOM_DICT

    room = ROOM_DICT.get(room_name)
    if not room or room.has_participant_labels:
        raise CannotPlay(f"oTree needs a room named “{room_name[:60]}”, with no label file.")
    session = room.get_session()
    if not session:
        raise CannotPlay(f"oTree has no session. Under Rooms, open “{room.display_name}” and create one.")
    return session


def places_of(group_id):
    """A group's participants in seat order. The room may have a newer session by the time its last member comes."""
    from otree.models import Participant, Session

    for session in Session.objects_filter(is_demo=False).order_by(Session.id.desc()):
        # Reading .vars would have oTree save each session again.
        ids = session._vars.get("retainer_groups", {}).get(group_id)
        if ids:
            return [Participant.objects_get(id=each) for each in ids]
    return None


def reserve_places(session, group_id, size, link):
    """The first member to come takes places for all, so that groups which arrive together are not mixed."""
    from otree.models import Participant

    check_game(session, size)
    groups = session.vars.get("retainer_groups", {})
    reserved = {each for ids in groups.values() for each in ids}
    unvisited = session.pp_set.filter_by(visited=False, label=None).order_by(Participant.id)
    places = [each for each in unvisited if each.id not in reserved][:size]
    if len(places) < size:
        raise CannotPlay(
            f"oTree’s session has no place left for a group of {size}. "
            "Under Rooms, close the room and create a new session."
        )
    session.vars["retainer_groups"] = {**groups, group_id: [each.id for each in places]}
    for seat, participant in enumerate(places, start=1):
        participant.vars.update(
            retainer_worker_id="",
            retainer_group_id=group_id,
            retainer_seat=seat,
            retainer_role="",
            retainer_condition=link.get("condition", ""),
            retainer_rehearsal=link.get("rehearsal") == "1",
            retainer_group_size=size,
        )
        note_payoff(participant, participant.payoff)
    for app in session.config["app_sequence"]:
        keep_together(app, places)
    return places


def check_game(session, size):
    """Refuses a game in which this group would wait for ever."""
    from otree.common import get_pages_module

    for app in session.config["app_sequence"]:
        per_group = players_per_group(app)
        if per_group and size % per_group:
            raise CannotPlay(f"oTree’s app “{app}” needs groups of {per_group}, but Retainer sends groups of {size}.")
        for each in get_pages_module(app).page_sequence:
            if getattr(each, "wait_for_all_groups", False) and session.num_participants > size:
                raise CannotPlay(
                    f"The page “{each.__name__}” of oTree’s app “{app}” has wait_for_all_groups, "
                    "but groups from Retainer play at different times."
                )


# ---- Keeping groups together ----


def players_per_group(app):
    from otree.common import get_constants

    return get_constants(app).get_normalized("players_per_group")


def keep_together(app, places):
    """Makes these participants a group of their own in every round, or several where the app's groups are smaller."""
    from otree.common import get_main_module, has_group_by_arrival_time
    from otree.database import db

    if has_group_by_arrival_time(app):
        return
    models, session = get_main_module(app), places[0].session
    per_group = players_per_group(app) or len(places)
    ids = [each.id for each in places]
    by_round = {}
    for player in models.Player.objects_filter(models.Player.participant_id.in_(ids)):
        by_round.setdefault(player.round_number, []).append(player)
    rounds = [sorted(players, key=lambda p: ids.index(p.participant_id)) for _, players in sorted(by_round.items())]
    if is_matched(rounds, per_group):
        return

    # A group has the same number in every round, which group.in_round() relies on.
    newest = models.Group.objects_filter(session=session).order_by(models.Group.id_in_subsession.desc()).first()
    first_number = newest.id_in_subsession + 1
    for players in rounds:
        former = {player.group for player in players}
        for number, start in enumerate(range(0, len(players), per_group), start=first_number):
            members = players[start : start + per_group]
            copy_group(members[0].group, number).set_players(members)
        for group in former:
            if not group.player_set.count():
                db.delete(group)


def is_matched(rounds, per_group):
    """The game's own matching stands if it begins in seat order and never brings in an outsider."""
    first = rounds[0]
    in_seat_order = all(
        player.id_in_group == index % per_group + 1 and player.group is first[index - index % per_group].group
        for index, player in enumerate(first)
    )
    return in_seat_order and all(
        sum(group.player_set.count() for group in {player.group for player in players}) == len(players)
        for players in rounds
    )


def copy_group(group, number):
    """The copy keeps whatever creating_session has put in the group's fields."""
    model = type(group)
    [values] = model.values_dicts(id=group.id)
    del values["id"]
    return model.objects_create(**{**values, "id_in_subsession": number})


def group_on_arrival(app):
    """For an app that begins with group_by_arrival_time. Its own method is left with those not from Retainer."""
    from otree.common import get_main_module

    Subsession = get_main_module(app).Subsession
    target = Subsession.get_user_defined_target()
    own_method = getattr(target, "group_by_arrival_time_method", Subsession.group_by_arrival_time_method)

    def method(subsession, waiting_players):
        others, groups = [], {}
        for player in waiting_players:
            known = player.participant.vars
            if "retainer_seat" not in known:
                others.append(player)
                continue
            size = players_per_group(app) or known["retainer_group_size"]
            members = groups.setdefault((known["retainer_group_id"], (known["retainer_seat"] - 1) // size), [])
            members.append(player)
            if len(members) == size:
                return sorted(members, key=lambda member: member.participant.vars["retainer_seat"])
        return own_method(subsession, others) if others else None

    target.group_by_arrival_time_method = method


# ---- Payoffs ----


def note_payoff(participant, payoff, *_):
    """In cents of real money. The participation fee is left out, since Retainer's reward stands for it."""
    from otree.currency import Currency

    if "retainer_seat" in (participant._vars or {}):
        money = Currency(payoff).to_real_world_currency(participant.session)
        participant.vars["retainer_payoff_cents"] = max(0, round(Decimal(money) * 100))


# ---- Pages ----

SCRIPT = Template("""<script src="$server/seat.js" data-seat-token="$token" data-every-page
  data-payoff-cents="$cents"></script>""")

REPORT = Template("""<p role="status" id="retainer-status">$text</p>
<script>
  const say = (text) => (document.getElementById("retainer-status").textContent = text);
  if (!window.Retainer) say("The study’s server cannot be reached. Please reload this page in a moment.");
  else if (Retainer.seatToken) Retainer.$call(...$args).catch((error) => say(error.message));
</script>""")

# Many games end on a page with no way on. One that a timer or a live method ends is left as it is.
FINISH_BUTTON = """<script>
  addEventListener("load", () => {
    const form = document.getElementById("form");
    const wayOn = "button:not([type=button]), [type=submit], [data-retainer-finish]";
    if (!form || form.querySelector(wayOn) || document.querySelector(".otree-timer, #otree-live")) return;
    form.insertAdjacentHTML("beforeend", '<p><button class="otree-btn-next btn btn-primary">Finish</button></p>');
  });
</script>"""

ERROR_NOTE = Template("""<div style="font: 1rem/1.5 system-ui, sans-serif; padding: 1rem; border: 2px solid">
  <p>The task has a fault, which is not yours. Reload the page. If that does not help:</p>
  <button type="button" onclick="Retainer.fatal($info)">Tell the requester, and leave</button>
</div>""")

PAGE = Template("""<!doctype html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>$title</title>
</head>
<body style="font: 1rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 2rem auto; padding: 0 1rem">
<main><h1>$title</h1>$body</main>
</body>
</html>""")


def page(title, body):
    return PAGE.substitute(title=title, body=body)


def report(text, call, *args):
    return REPORT.substitute(text=text, call=call, args=json.dumps(args).replace("<", "\\u003c"))


def insert_after(pattern, addition, document):
    """A document that lacks the tag gets the addition at its start, after any doctype."""
    tag = re.search(pattern, document, re.I) or re.match(r"\s*(<!doctype[^>]*>)?", document, re.I)
    return document[: tag.end()] + addition + document[tag.end() :]


def with_script(document, token, cents=""):
    """The cents that have been won so far are the claim of one who loses their partner on this page."""
    script = SCRIPT.substitute(server=SERVER, token=html.escape(token), cents=cents)
    return insert_after(r"<head\b[^>]*>", script, document)


def failure_page(reason):
    return page("The task cannot go on", report("This is not your fault.", "fatal", {"reason": reason}))


def last_page(participant):
    note_payoff(participant, participant.payoff)
    info = {"session": participant._session_code, "participant": participant.code}
    payoff = {"payoffCents": participant.vars["retainer_payoff_cents"]}
    return page("Thank you", report("Taking you back…", "complete", info, payoff))


def rehearsal_page(participant):
    others = "".join(
        f'<li><a href="{each._start_url()}" target="_blank">Play seat {each.vars["retainer_seat"]} in a new tab</a></li>'
        for each in places_of(participant.vars["retainer_group_id"])
        if not each.label
    )
    return page(
        "Rehearsal",
        "<p>Simulated workers open no page, so the game would wait for them. Play their seats yourself:</p>"
        f"<ul>{others}</ul>"
        f'<p>Then <a href="{participant._start_url()}">start your own seat</a> in this tab.</p>'
        "<p>Those seats have no role from Retainer, and report nothing. To rehearse that too, "
        "open the preview link once for each member before you call.</p>",
    )


def rewrite(document, status, path, participant):
    """What a worker gets in place of a page of oTree's."""
    if path.startswith("/OutOfRangeNotification/") and status == 200:
        is_done = participant._index_in_pages > participant._max_page_index
        return last_page(participant) if is_done else document
    if status >= 500:
        where = "/".join(path.split("/")[3:5])
        info = json.dumps({"reason": f"oTree’s page {where} has an error. See oTree’s log."})
        return insert_after(r"<body\b[^>]*>", ERROR_NOTE.substitute(info=html.escape(info)), document)
    if participant._index_in_pages == participant._max_page_index:
        return insert_after(r"<head\b[^>]*>", FINISH_BUTTON, document)
    return document


class WorkerPages:
    """Adds the script to each page as it is sent, so that it reaches every template, wait page and error page."""

    def __init__(self, app):
        self.app = app

    async def __call__(self, scope, receive, send):
        from otree.models import Participant
        from starlette.responses import HTMLResponse

        path = scope["path"] if scope["type"] == "http" else ""
        code = re.match(r"/(?:p|OutOfRangeNotification)/([^/]+)", path)
        participant = code and Participant.objects_first(code=code[1])
        if code and not participant and b"retainer_seat=1" in dict(scope["headers"]).get(b"cookie", b""):
            # The script still has the token from this tab's earlier pages.
            document = with_script(failure_page("oTree’s session was deleted while people played."), "")
            return await HTMLResponse(document, 404)(scope, receive, send)
        token = participant and participant.vars.get("retainer_token")
        if not token:
            return await self.app(scope, receive, send)

        start, chunks = {}, []

        async def send_rewritten(message):
            if message["type"] == "http.response.start":
                return start.update(message)
            chunks.append(message.get("body", b""))
            if message.get("more_body"):
                return
            body = b"".join(chunks)
            headers = [pair for pair in start["headers"] if pair[0] != b"content-length"]
            if dict(headers).get(b"content-type", b"").startswith(b"text/html"):
                document = rewrite(body.decode(), start["status"], path, participant)
                body = with_script(document, token, participant.vars["retainer_payoff_cents"]).encode()
            headers += [(b"content-length", b"%d" % len(body)), (b"set-cookie", b"retainer_seat=1; Path=/; HttpOnly")]
            await send({**start, "headers": headers})
            await send({"type": "http.response.body", "body": body})

        await self.app(scope, receive, send_rewritten)


# ---- Starting up ----


def add_settings(_database):
    from otree import settings

    settings.PARTICIPANT_FIELDS = list(dict.fromkeys([*settings.PARTICIPANT_FIELDS, *FIELDS]))
    rooms = getattr(settings, "ROOMS", [])
    if all(room["name"] != ROOM for room in rooms):
        settings.ROOMS = [*rooms, dict(name=ROOM, display_name="Retainer")]


def add_to_server(asgi):
    from otree import __version__, settings
    from otree.common import has_group_by_arrival_time
    from otree.models import Participant
    from sqlalchemy import event
    from starlette.routing import Route

    app = asgi.app
    app.middleware_stack = outermost = app.middleware_stack or app.build_middleware_stack()
    # Inside this layer, oTree serves one request at a time, and commits after each.
    if type(outermost).__name__ != "CommitTransactionMiddleware":
        sys.exit(f"retainer.py does not work with oTree {__version__}. Look for a newer one in Retainer's console.")
    outermost.app = WorkerPages(outermost.app)
    app.router.routes.extend([Route("/retainer", enter), Route("/retainer/{room}", enter)])
    event.listen(Participant.payoff, "set", note_payoff)
    for name in filter(has_group_by_arrival_time, settings.OTREE_APPS):
        group_on_arrival(name)


class AfterImport:
    """oTree reads settings.py before it can be imported itself, so each step waits for the module that it needs."""

    steps = {"otree.database": add_settings, "otree.asgi": add_to_server}

    def find_spec(self, name, path=None, target=None):
        step = self.steps.pop(name, None)
        if not step:
            return None
        spec = importlib.util.find_spec(name)
        load = spec.loader.exec_module

        def load_then_step(module):
            load(module)
            step(module)

        spec.loader.exec_module = load_then_step
        return spec


sys.meta_path.insert(0, AfterImport())
