"""What can follow the words so far, worked out from the streams that they have filled."""
