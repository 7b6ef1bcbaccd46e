"""Messages name the command line's flags. On the workbench's page they name its controls."""

import re

_MENU = "the menu at the head of the column"
_CONTROLS = {
    r"Run 'soilrules inspect .*? with --layout\.": "Show where its values are, under Layout.",
    r"Name them with --map, as in .*": "Say what each holds, in the menu at its head. If it is a "
    "form, show where its values are, under Layout.",
    r"--map reads one": "The menu at a column's head reads it",
    r"^layout.yaml:1: .*not the readings of any test.*": "these readings are not yet those of a "
    "whole test. Point out the rest, each range beside the others and of the same length.",
    r"Leave this form out, or correct the layout's addresses": "Name only the forms in 'Sheets "
    "to read', under Layout",
    r"--map 'HEADER=[^']*'( or the like)?": _MENU,
    r"--map '(.*?)=(\.\.\.)?'": rf'{_MENU} "\1"',
    r"--map '(.*?)=([^']*)'": r'"\1" as \2 (in the menu at its head)',
    r"--map": _MENU,
    r"--retained (cumulative|individual)": r"'Percent retained' set to \1, under Options",
    r"--retained": "'Percent retained', under Options",
    r"--scale(?: (?!that|to\b|and\b)(\w+))?": r"the \1 scale, under Options",
    r"(--sheet '[^']*' ?)+": "their names in 'Sheets', under Options",
    r"--sheet": "'Sheets', under Options",
    r"--join": "'Join files', under Options",
    r"--encoding": "the encoding, under Options",
    r"--pair-within ([\d.]+)": r"Pairing within \1 m (under Options)",
    r"--pair-within": "Pairing, under Options",
    r"; a longer --time-limit lists them": " than can be listed here",
    r"--against": "'Check labels', under Options",
    r"--layout": "layout",
    r"--attach-record": "'Attach the run record', under Download",
    r"--record": "'Run record', under Download",
    r"-o or --format": "the CSV download",
    r"Make one with inspect": "Forget it, under Layout",
}


def on_the_page(message: str) -> str:
    if not any(word in message for word in ("--", "inspect", "layout")):
        return message
    for flag, control in _CONTROLS.items():
        message = re.sub(flag, control, message)
    return message.replace("the  scale", "the scale")
