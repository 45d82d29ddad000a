// A page whose examples take something for granted has its own version of this file.
