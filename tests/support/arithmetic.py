"""Work out a printed formula as a reader would. It shares no code with the package."""

import math
import re

_POWERS = {"²": 2, "³": 3, "⁴": 4}
_FUNCTIONS = {
    "round": lambda value, step=1: math.floor(value / step + 0.5 + 1e-5) * step,
    "roundup": lambda value, step=1: math.ceil(value / step - 1e-5) * step,
    "rounddown": lambda value, step=1: math.floor(value / step + 1e-5) * step,
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tanh": math.tanh,
    "√": math.sqrt,
}


class InWords(Exception):
    """The text is no formula."""


def evaluate(text, inputs):
    names = sorted([*inputs, *_FUNCTIONS, "π", "to"], key=len, reverse=True)
    tokens = re.findall("|".join([r"\d+(?:\.\d+)?", *map(re.escape, names), r"\S"]), text)[::-1]

    def take(*expected):
        return tokens.pop() if tokens and tokens[-1] in expected else None

    def total():
        value = product()
        while sign := take("+", "−"):
            value += product() * (1 if sign == "+" else -1)
        return value

    def product():
        value = power()
        while sign := take("·", "/"):
            value = value * power() if sign == "·" else value / power()
        return value

    def power():
        if take("−"):
            return -power()
        value = atom()
        return value ** _POWERS.get(take(*_POWERS), 1)

    def bracket():
        values = [total()]
        while take(","):
            take("to")
            values.append(total())
        if not take(")"):
            raise InWords(text)
        return values

    def atom():
        token = tokens.pop() if tokens else ""
        if token == "(":
            return bracket()[0]
        if token in _FUNCTIONS and take("("):
            return _FUNCTIONS[token](*bracket())
        if token in inputs or token == "π":
            return inputs.get(token, math.pi)
        if token[:1] in tuple("0123456789"):
            return float(token)
        raise InWords(text)

    value = total()
    if tokens:
        raise InWords(text)
    return value
