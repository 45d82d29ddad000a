<chapter title="Intro"/>
