"""Defines the base of every record that is stored as JSON."""

from pydantic import BaseModel, ConfigDict


class StoredJson(BaseModel):
    """Keeps the fields that a later release added, as two releases run side by side during a deploy.

    Add fields freely, and never rename one.
    """

    model_config = ConfigDict(extra="allow")
