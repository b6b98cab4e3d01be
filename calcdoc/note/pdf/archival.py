"""Any of our PDFs finished as PDF/A-3b, with what it was made from attached. The same input gives the same bytes."""

import io
import json
import os
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcdoc.note.document.blocks import Paper
from calcdoc.note.pdf.seal import page_digests
from calcdoc.runtime.language import _
from calcdoc.runtime.version import __version__
from calcdoc.spec.document import Document
from calcdoc.spec.files import refuse
from calcdoc.spec.stored import LEDGER_ATTACHMENT, PAGES_ATTACHMENT

# Where a format insists on a date and there is none: the earliest that ZIP can store.
UNDATED = datetime(1980, 1, 1, tzinfo=UTC)
_MEDIA_TYPES = {"yaml": "application/yaml", "json": "application/json"}


def document_date(document: Document) -> datetime | None:
    """From the spec or SOURCE_DATE_EPOCH, never from the clock."""
    if document.date:
        return datetime.fromisoformat(document.date).replace(tzinfo=UTC)
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.fromtimestamp(int(epoch), UTC) if epoch else None
    except (ValueError, OverflowError, OSError):
        raise refuse("SOURCE_DATE_EPOCH", _("{0!r} is not a time", epoch), _("Set it to seconds since 1970.")) from None


def archived(pdf: pikepdf.Pdf, paper: Paper, attachments: Mapping[str, bytes]) -> bytes:
    date = document_date(paper.document)
    _describe(pdf, paper, date)
    pdf.Root.Lang = paper.wording.language
    intent = Dictionary(Type=Name.OutputIntent, S=Name.GTS_PDFA1, OutputConditionIdentifier="sRGB")
    intent.DestOutputProfile = pdf.make_stream(_srgb_profile(), N=3)
    pdf.Root.OutputIntents = Array([intent])
    for holder in pdf.objects:
        for key in ("/Pattern", "/Shading"):  # WeasyPrint leaves them empty, which validators reject
            if isinstance(holder, Dictionary) and isinstance(holder.get(key), Dictionary) and not holder[key].keys():
                del holder[key]
        if isinstance(holder, pikepdf.Stream) and "/Interpolate" in holder:  # PDF/A forbids smoothing a picture
            del holder.Interpolate
    seal = json.dumps({"format": 1, "pages": page_digests(pdf, attachments.get(LEDGER_ATTACHMENT, b""))}, indent=1)
    attached = {**attachments, PAGES_ATTACHMENT: seal.encode()}
    pdf.Root.AF = Array([_attach(pdf, name, content, date or UNDATED) for name, content in attached.items()])
    if "/ID" in pdf.trailer:
        del pdf.trailer.ID
    file = io.BytesIO()
    pdf.save(file, deterministic_id=True, min_version="1.7", object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return file.getvalue()


def _describe(pdf: pikepdf.Pdf, paper: Paper, date: datetime | None) -> None:
    if "/Metadata" in pdf.Root:
        del pdf.Root.Metadata
    del pdf.docinfo
    with pdf.open_metadata(set_pikepdf_as_editor=False) as metadata:
        metadata["pdfaid:part"], metadata["pdfaid:conformance"] = "3", "B"
        metadata["dc:title"] = paper.title
        metadata["xmp:CreatorTool"] = metadata["pdf:Producer"] = f"calcdoc {__version__}"
        if paper.document.author:
            metadata["dc:creator"] = [paper.document.author]
        if date:
            metadata["xmp:CreateDate"] = metadata["xmp:ModifyDate"] = date.isoformat()


def _attach(pdf: pikepdf.Pdf, name: str, content: bytes, date: datetime) -> pikepdf.Object:
    file = pikepdf.AttachedFileSpec(
        pdf,
        content,
        description=name,
        filename=name,
        mime_type=_MEDIA_TYPES[name.rpartition(".")[2]],
        creation_date=f"D:{date:%Y%m%d%H%M%S}Z",
        mod_date=f"D:{date:%Y%m%d%H%M%S}Z",
        relationship=Name.Source if name.endswith(".yaml") else Name.Data,
    )
    pdf.attachments[name] = file
    return file.obj


@cache
def _srgb_profile() -> bytes:
    from PIL import ImageCms

    profile = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    profile[24:36] = b"".join(part.to_bytes(2) for part in UNDATED.timetuple()[:6])  # its header holds the time now
    return bytes(profile)
