"""Pictures of certificates. Only drawing needs Matplotlib, which is an optional extra."""

from base64 import b64encode
from html import escape
from importlib.util import find_spec

from exact.core.result import Answer


def to_html(answer: Answer) -> str:
    """Return an answer's summary, and its picture if it has one and Matplotlib is installed."""
    summary = escape(str(answer)).encode(errors="backslashreplace").decode()
    certificate = answer.certificate()
    if certificate["value"] is None or find_spec("matplotlib") is None:
        return f"<pre>{summary}</pre>"
    from exact.pictures.drawing import draw

    # As an image, the SVG shares no styles or ids with the page.
    source = f"data:image/svg+xml;base64,{b64encode(draw(certificate, 'svg')).decode()}"
    alt = escape(str(answer.instance))
    return f'<pre>{summary}</pre>\n<img src="{source}" alt="{alt}" style="max-width: 100%">'
